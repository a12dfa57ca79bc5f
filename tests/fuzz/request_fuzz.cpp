// A request to the studio, as far as it is read before anything is drawn.
#include "fuzz/fuzz.hpp"
#include "studio/answers.hpp"

void fuzz_one(std::string_view bytes) {
  using namespace batikroot::studio;
  const Message request = parse_message(bytes);
  bytes_of(request.head.contains("source") ? answer_describe(request, [] {})
                                           : answer_open(request, [] {}));
}
