#include "api/entropy.hpp"

#include <unistd.h>
#if __has_include(<sys/random.h>)
#include <sys/random.h>
#endif

#include <algorithm>

namespace libpairing {

bool fill_with_entropy(uint8_t* bytes, size_t length) {
  constexpr size_t kMostAtOnce = 256;
  for (size_t done = 0; done < length; done += kMostAtOnce) {
    if (getentropy(bytes + done, std::min(kMostAtOnce, length - done)) != 0) return false;
  }
  return true;
}

}  // namespace libpairing
