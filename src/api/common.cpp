// The small functions of pairing.h.
#include <pairing/pairing.h>

#include "ct/wipe.hpp"

const char* pairing_version(void) { return PAIRING_VERSION_STRING; }

const char* pairing_status_string(pairing_status status) {
  switch (status) {
    case PAIRING_OK:
      return "success";
    case PAIRING_BAD_LENGTH:
      return "the input has the wrong length";
    case PAIRING_BAD_ENCODING:
      return "the input is not a canonical encoding";
    case PAIRING_NOT_ON_CURVE:
      return "the point is not on the curve";
    case PAIRING_NOT_IN_SUBGROUP:
      return "the element is not in the group of order r";
    case PAIRING_BAD_ARGUMENT:
      return "an argument breaks the contract of the function";
    case PAIRING_UNSUPPORTED:
      return "this pairing does not exist on this curve";
    case PAIRING_NO_ENTROPY:
      return "the operating system gave no random bytes";
  }
  return "unknown status";
}

void pairing_wipe(void* memory, size_t size) {
  if (size > 0) libpairing::wipe(memory, size);
}
