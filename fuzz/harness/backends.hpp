// The back ends of this build, and a checked way to switch among them.
#pragma once

#include <pairing/pairing.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "api/backend.hpp"

namespace harness {

struct Backend {
  libpairing::Backend id;
  const char* name;
  const char* label;  // the name, and what kind of lanes

  [[nodiscard]] bool supported() const { return libpairing::backend_supported(id); }

  void use() const {
    libpairing::force_backend(id);
    if (std::strcmp(pairing_backend(), name) == 0) return;
    std::fprintf(stderr, "asked for the back end %s, and got %s\n", name, pairing_backend());
    std::abort();
  }
};

inline constexpr Backend kBackends[] = {
    {libpairing::Backend::kPortable, "portable", "portable"},
#if defined(PAIRING_HAVE_ADX)
    {libpairing::Backend::kAdx, "adx", "adx"},
#endif
#if defined(PAIRING_EMULATE_LANES)
    {libpairing::Backend::kIfma, "ifma", "ifma (emulated lanes)"},
#elif defined(PAIRING_HAVE_IFMA)
    {libpairing::Backend::kIfma, "ifma", "ifma (real lanes)"},
#endif
};

inline std::vector<Backend> supported_backends() {
  std::vector<Backend> found;
  for (const Backend& backend : kBackends) {
    if (backend.supported()) found.push_back(backend);
  }
  return found;
}

}  // namespace harness
