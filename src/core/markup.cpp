#include "core/markup.hpp"

namespace batikroot {

std::string escaped_markup(std::string_view text) {
  constexpr std::string_view replacement = "\xef\xbf\xbd";
  std::string result;
  for (const char letter : text) {
    switch (letter) {
      case '&': result += "&amp;"; break;
      case '<': result += "&lt;"; break;
      case '>': result += "&gt;"; break;
      case '"': result += "&quot;"; break;
      case '\'': result += "&#39;"; break;
      case '\t':
      case '\n':
      case '\r': result += letter; break;
      default:
        result +=
            static_cast<unsigned char>(letter) < ' ' ? replacement : std::string_view(&letter, 1);
    }
    if (result.ends_with("\xef\xbf\xbe") || result.ends_with("\xef\xbf\xbf")) {
      result.back() = replacement.back();
    }
  }
  return result;
}

}  // namespace batikroot
