// Measures how much stack a call uses.
#pragma once

#include <cstddef>
#include <functional>

namespace support {

// Runs the call on a thread whose stack is painted, and returns how many bytes deep the paint is gone. That includes
// the few small frames between here and the library. An exception from the call is passed on.
size_t stack_depth(const std::function<void()>& call);

}  // namespace support
