// What the wrapper's types share: byte strings, wiped storage, the ways to call a C function, and the curve table.
#ifndef PAIRING_WRAPPER_COMMON_HPP
#define PAIRING_WRAPPER_COMMON_HPP

#include <pairing/pairing.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>

#include <pairing/wrapper/result.hpp>

namespace pairing {

using Bytes = std::span<const std::uint8_t>;

// Views text as a message or a domain tag.
inline Bytes bytes_of(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

// Encodings are plain arrays, which nothing wipes for you: call this on one that holds a secret.
inline void wipe(std::span<std::uint8_t> bytes) { pairing_wipe(bytes.data(), bytes.size()); }

inline std::string_view version() { return pairing_version(); }
inline std::string_view backend() { return pairing_backend(); }
inline std::string_view status_string(pairing_status status) { return pairing_status_string(status); }

inline std::size_t curve_count() { return pairing_curve_count(); }
inline const pairing_curve_info* curve_at(std::size_t index) { return pairing_curve_at(index); }
inline const pairing_curve_info* curve_by_name(const char* name) { return pairing_curve_by_name(name); }

namespace detail {

// A C struct that is wiped when it dies. Any value may be a secret: a G2 point is a private key in identity-based
// encryption, and a GT element is a shared key.
template <class Struct>
class Value {
 public:
  Value() = default;
  Value(const Value&) = default;
  Value& operator=(const Value&) = default;
  ~Value() { pairing_wipe(&struct_, sizeof struct_); }

  // The struct, for calls to the C API.
  [[nodiscard]] Struct* get() { return &struct_; }
  [[nodiscard]] const Struct* get() const { return &struct_; }

 private:
  Struct struct_{};
};

// An array of wrapped values is an array of their structs.
template <class T>
auto structs(std::span<const T> values) {
  using Pointer = decltype(values.front().get());
  static_assert(std::is_standard_layout_v<T> && sizeof(T) == sizeof(std::remove_pointer_t<Pointer>));
  return reinterpret_cast<Pointer>(values.data());
}

// Calls a C function whose first argument is its output, and returns that output: in a Result if the call can fail.
template <class T, class Function, class... Arguments>
auto call(Function function, Arguments... arguments) {
  T out;
  if constexpr (std::is_void_v<decltype(function(out.get(), arguments...))>) {
    function(out.get(), arguments...);
    return out;
  } else {
    const pairing_status status = function(out.get(), arguments...);
    return Result<T>(out, status);
  }
}

// The same for a C function over two arrays of one length, which may be followed by more arguments.
template <class T, class Function, class A, class B, class... Arguments>
Result<T> call_on_arrays(Function function, std::span<const A> a, std::span<const B> b, Arguments... arguments) {
  if (a.size() != b.size()) {
    return {T(), PAIRING_BAD_ARGUMENT};
  }
  auto out = call<T>(function, structs(a), structs(b), a.size(), arguments...);
  if constexpr (std::is_same_v<decltype(out), T>) {
    return {out, PAIRING_OK};
  } else {
    return out;
  }
}

template <std::size_t kLength, class Function, class Struct>
std::array<std::uint8_t, kLength> encode(Function function, const Struct* value) {
  std::array<std::uint8_t, kLength> out{};
  function(out.data(), value);
  return out;
}

}  // namespace detail
}  // namespace pairing

#endif  // PAIRING_WRAPPER_COMMON_HPP
