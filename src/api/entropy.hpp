// Random bytes from the operating system.
#pragma once

#include <cstddef>
#include <cstdint>

namespace libpairing {

// Returns false if the system has none to give.
[[nodiscard]] bool fill_with_entropy(uint8_t* bytes, size_t length);

}  // namespace libpairing
