// Implements json.hpp with nlohmann/json.
#include "support/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace support {
namespace {

Json convert(const std::string& key, const nlohmann::json& value) {
  Json out{key, {}, {}};
  if (value.is_structured()) {
    for (const auto& member : value.items()) {
      out.items.push_back(convert(member.key(), member.value()));
    }
  } else if (value.is_string()) {
    out.text = value.get<std::string>();
  } else if (value.is_number_integer()) {
    out.text = std::to_string(value.get<int64_t>());
  }
  return out;
}

}  // namespace

Json Json::read(const std::string& path) { return convert(path, nlohmann::json::parse(read_file(path))); }

bool Json::has(std::string_view name) const {
  return std::any_of(items.begin(), items.end(), [&](const Json& item) { return item.key == name; });
}

const Json& Json::operator[](std::string_view name) const {
  for (const Json& item : items) {
    if (item.key == name) {
      return item;
    }
  }
  throw std::out_of_range(key + " has no member " + std::string(name));
}

}  // namespace support
