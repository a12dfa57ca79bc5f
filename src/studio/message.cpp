#include "studio/message.hpp"

#include "batikroot/error.hpp"

namespace batikroot::studio {

void refuse_request(const std::string& problem) {
  throw InputError("the request is not one that the studio's page sends: " + problem);
}

std::string Message::text(const std::string& key) const {
  const Json value = head.value(key, Json(""));
  if (!value.is_string()) refuse_request(key + " must be text");
  return value.get<std::string>();
}

std::uint64_t Message::count(const std::string& key) const {
  const Json value = head.value(key, Json(0U));
  if (!value.is_number_unsigned()) refuse_request(key + " must be a whole number");
  return value.get<std::uint64_t>();
}

Message parse_message(std::string_view bytes) {
  constexpr std::size_t most_files = 200;
  const std::size_t end = bytes.find('\n');
  Message message{preset::parse_strict_json(bytes.substr(0, end))};
  if (!message.head.is_object()) refuse_request("it must start with an object");
  bytes.remove_prefix(end == std::string_view::npos ? bytes.size() : end + 1);

  const Json entries = message.head.value("files", Json::array());
  if (!entries.is_array() || entries.size() > most_files)
    refuse_request("files must be a list of at most " + std::to_string(most_files));
  for (const Json& entry : entries) {
    if (!entry.is_object()) refuse_request("each file must be an object");
    const Message file{entry};
    const std::uint64_t size = file.count("size");
    if (size > bytes.size()) refuse_request("a file is cut short");
    message.files.push_back({file.text("name"), std::string(bytes.substr(0, size))});
    bytes.remove_prefix(size);
  }
  return message;
}

std::string bytes_of(Message message) {
  Json entries = Json::array();
  for (const File& file : message.files)
    entries.push_back({{"name", file.name}, {"size", file.bytes.size()}});
  message.head["files"] = std::move(entries);
  std::string bytes = message.head.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
  for (const File& file : message.files) bytes += file.bytes;
  return bytes;
}

}  // namespace batikroot::studio
