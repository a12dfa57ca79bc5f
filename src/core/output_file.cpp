#include "core/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstring>
#include <string>
#include <system_error>
#include <utility>

#include "batikroot/error.hpp"

namespace batikroot {
namespace {

namespace fs = std::filesystem;

constexpr mode_t everyone_may_write = 0666;  // Less the umask.
constexpr const char* draft_prefix = ".batikroot-";

/// Renaming onto a link would replace the link, not the file that it names.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  for (int link = 0; link < most_links; ++link) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

/// Offers hidden names beside `target` until `create` takes one. Empty if it fails.
template <class Create>
fs::path claim_name_beside(const fs::path& target, Create create) {
  for (int attempt = 0;; ++attempt) {
    fs::path name = target.parent_path() / (draft_prefix + std::to_string(getpid()) + "-" +
                                            std::to_string(attempt) + ".part");
    if (create(name.c_str())) return name;
    if (errno != EEXIST) return {};
  }
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  struct stat old {};
  const bool exists = stat(path_.c_str(), &old) == 0;
  if (path_ == "-") {
    descriptor_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
  } else if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else if (exists ? access(path_.c_str(), W_OK) == 0 : errno == ENOENT) {
    open_draft();
    // Some file systems have no permissions, which is no reason to give up.
    if (exists && descriptor_ >= 0) fchmod(descriptor_, old.st_mode & ACCESSPERMS);
  }
  if (descriptor_ < 0) fail();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
}

void OutputFile::open_draft() {
  target_ = follow_links(path_);
  const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) {
    errno = error.value();
    return;
  }
#ifdef O_TMPFILE
  // A draft with no name vanishes with the process, however that ends. Naming it needs /proc.
  if (access("/proc/self/fd", X_OK) == 0) {
    descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, everyone_may_write);
    if (descriptor_ >= 0) return;
  }
#endif
  draft_ = claim_name_beside(target_, [this](const char* name) {
    descriptor_ = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, everyone_may_write);
    return descriptor_ >= 0;
  });
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void OutputFile::drain(std::string& buffer) {
  constexpr std::size_t worth_writing = 1 << 16;
  if (buffer.size() < worth_writing) return;
  write(buffer);
  buffer.clear();
}

void OutputFile::commit() {
  const bool in_place = target_.empty();
  if (!in_place && draft_.empty()) {
    const std::string open_file = "/proc/self/fd/" + std::to_string(descriptor_);
    draft_ = claim_name_beside(target_, [&](const char* name) {
      return linkat(AT_FDCWD, open_file.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    });
    if (draft_.empty()) fail();
  }
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!in_place && rename(draft_.c_str(), target_.c_str()) != 0) fail();
  draft_.clear();
}

void OutputFile::fail() const {
  const std::string reason = std::generic_category().message(errno);
  throw FileError("cannot write " + (path_ == "-" ? "standard output" : path_.string()) + ": " +
                  reason);
}

void write_file(const fs::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

void remove_abandoned_drafts(const fs::path& folder) {
  std::error_code ignored;
  for (const fs::path& path : fs::directory_iterator(folder, ignored)) {
    const std::string name = path.filename().string();
    if (!name.starts_with(draft_prefix) || !name.ends_with(".part")) continue;
    pid_t owner = 0;
    std::from_chars(name.data() + std::strlen(draft_prefix), name.data() + name.size(), owner);
    if (owner > 0 && kill(owner, 0) != 0 && errno == ESRCH) fs::remove(path, ignored);
  }
}

}  // namespace batikroot
