// The table of the curves that are built in.
#include <pairing/pairing.h>

#include <cstring>
#include <iterator>

namespace {

constexpr pairing_curve_info kCurves[] = {
#include "curve_table.inc"
};

}  // namespace

size_t pairing_curve_count(void) { return std::size(kCurves); }

const pairing_curve_info* pairing_curve_at(size_t index) {
  return index < std::size(kCurves) ? &kCurves[index] : nullptr;
}

const pairing_curve_info* pairing_curve_by_name(const char* name) {
  for (const pairing_curve_info& curve : kCurves) {
    if (name != nullptr && std::strcmp(name, curve.name) == 0) return &curve;
  }
  return nullptr;
}
