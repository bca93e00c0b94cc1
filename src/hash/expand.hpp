// expand_message_xmd of RFC 9380, section 5.3.1, constant time in the message.
#pragma once

#include <cstddef>
#include <cstdint>

#include "curve/tables.hpp"

namespace libpairing {

struct Message {
  const uint8_t* bytes;
  size_t length;
  const uint8_t* tag;  // of any length
  size_t tag_length;
};

// The length is at most 255 digests.
void expand_message(HashFunction hash, uint8_t* out, size_t length, const Message& message);

}  // namespace libpairing
