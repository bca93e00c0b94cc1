// A second implementation of SHA-2 and of expand_message_xmd (RFC 9380, section 5.3), to check the library's against.
#pragma once

#include <cstddef>

#include "support/bytes.hpp"

namespace support {

// hash_bits is 256 or 512.
Bytes expand_message_xmd(int hash_bits, const Bytes& message, const Bytes& tag, size_t length);

// What stands in for a tag of more than 255 bytes.
Bytes shortened_tag(int hash_bits, const Bytes& tag);

}  // namespace support
