#pragma once

#include <string>
#include <string_view>

namespace batikroot {

/// Where a writer's bytes go.
class Sink {
 public:
  virtual ~Sink() = default;

  /// Not buffered: write large pieces.
  virtual void write(std::string_view bytes) = 0;

  /// Writes and empties `buffer` if it has grown large enough to be worth it.
  void drain(std::string& buffer) {
    constexpr std::size_t worth_writing = 1 << 16;
    if (buffer.size() < worth_writing) return;
    write(buffer);
    buffer.clear();
  }
};

class MemorySink final : public Sink {
 public:
  void write(std::string_view bytes) override { bytes_ += bytes; }
  const std::string& bytes() const { return bytes_; }

 private:
  std::string bytes_;
};

}  // namespace batikroot
