// The outcome of a call that can fail: a value, or the status that says why there is none.
#ifndef PAIRING_WRAPPER_RESULT_HPP
#define PAIRING_WRAPPER_RESULT_HPP

#include <pairing/pairing.h>

#include <cstdlib>
#include <exception>

namespace pairing {

// Thrown when the value of a failed Result is read.
class Error : public std::exception {
 public:
  explicit Error(pairing_status status) : status_(status) {}

  [[nodiscard]] pairing_status status() const { return status_; }
  [[nodiscard]] const char* what() const noexcept override { return pairing_status_string(status_); }

 private:
  pairing_status status_;
};

// A failed C call leaves the identity, which satisfies many verification equations, so a Result never hands it out:
// reading the value of a failure throws Error, or aborts where exceptions are off. Test the Result first.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(const T& value, pairing_status status) : value_(value), status_(status) {}

  [[nodiscard]] pairing_status status() const { return status_; }
  explicit operator bool() const { return status_ == PAIRING_OK; }

  [[nodiscard]] const T& value() const& { return checked(); }
  [[nodiscard]] T value() const&& { return checked(); }
  const T& operator*() const& { return checked(); }
  T operator*() const&& { return checked(); }
  const T* operator->() const { return &checked(); }

 private:
  [[nodiscard]] const T& checked() const {
    if (status_ != PAIRING_OK) {
#ifdef __cpp_exceptions
      throw Error(status_);
#else
      std::abort();
#endif
    }
    return value_;
  }

  T value_;
  pairing_status status_;
};

}  // namespace pairing

#endif  // PAIRING_WRAPPER_RESULT_HPP
