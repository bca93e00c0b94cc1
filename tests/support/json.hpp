// A JSON document as a plain tree, so that the parser is compiled once and not in every test.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/bytes.hpp"

namespace support {

struct Json {
  std::string key;          // its name in the enclosing object
  std::string text;         // a string, or the digits of a number
  std::vector<Json> items;  // the members of an object or an array

  static Json read(const std::string& path);

  [[nodiscard]] bool has(std::string_view name) const;
  const Json& operator[](std::string_view name) const;  // throws if there is no such member

  [[nodiscard]] Bytes hex() const { return from_hex(text); }
  [[nodiscard]] Integer integer() const { return Integer(text, 10); }
};

}  // namespace support
