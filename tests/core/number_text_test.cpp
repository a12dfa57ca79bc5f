#include "core/number_text.hpp"

#include "support/catch.hpp"

using namespace batikroot;

TEST_CASE("numbers are written in their shortest form") {
  CHECK(shortest_text(8) == "8");
  CHECK(shortest_text(0.1) == "0.1");
  CHECK(shortest_text(-0.0) == "0");
  CHECK(shortest_text(1e6) == "1000000");
  CHECK(decimal_text(12.3456, 2) == "12.35");
  CHECK(decimal_text(100, 2) == "100");
  CHECK(decimal_text(-1e-9, 3) == "0");
}

TEST_CASE("only a whole, finite, decimal number is read") {
  CHECK(parse_number("-1.5e2") == -150.0);
  CHECK(parse_number("010") == 10.0);
  for (const char* text : {"", "nan", "inf", "1e999", "0x10", "1,5", "1.5.2", "3 "}) {
    CHECK_FALSE(parse_number(text));
  }
}
