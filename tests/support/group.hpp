// G1, G2 and GT of any curve as values with operators. All three are written additively.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

#include "support/binding.hpp"
#include "support/buffer.hpp"
#include "support/point_model.hpp"

namespace support {

struct Group;

// Writes a value in a format.
Bytes encode(const Format& format, const void* value);

struct Scalars {
  const ScalarFunctions& api;
  Integer r;

  [[nodiscard]] Buffer blank() const { return Buffer(api.size); }
  [[nodiscard]] Buffer from(const Integer& value) const;  // of any sign and size
  [[nodiscard]] Buffer array(const std::vector<Integer>& values) const;
  [[nodiscard]] Integer value(const void* scalar) const { return to_integer(encode(api.format, scalar)); }
};

// The struct of a group element. Two are equal when their encodings are, so a test does not rest on `equal`.
class Element : public Buffer {
 public:
  explicit Element(const Group& group);  // junk, to be written by the library

  [[nodiscard]] Bytes encoded() const;

  bool operator==(const Element& b) const { return encoded() == b.encoded(); }
  Element operator+(const Element& b) const;
  Element operator-() const;
  Element operator*(const Integer& scalar) const;

  // The same as *, by doubling and adding.
  [[nodiscard]] Element slowly_times(const Integer& scalar) const;

 private:
  const Group* group_;
};

std::ostream& operator<<(std::ostream& out, const Element& element);

struct Group {
  std::string name;
  const GroupFunctions& api;
  const Scalars& scalars;
  const Rounding& rounding;
  double cost;  // roughly that of a scalar multiplication, where 1 is G2 of BLS12-381
  std::function<Element()> generator;

  [[nodiscard]] Element identity() const;
  // The generator times `log`. A short log, of either sign, costs only a few additions.
  [[nodiscard]] Element at(const Integer& log) const;
  [[nodiscard]] Buffer array(const std::vector<Integer>& logs) const;
  // Throws unless the library accepts the bytes.
  [[nodiscard]] Element decode(const Bytes& uncompressed) const;
};

struct PointGroup : Group {
  const PointFunctions& points;
  PointModel model;

  [[nodiscard]] const Format& format(bool compressed) const { return compressed ? api.compressed : api.uncompressed; }
  pairing_status from_affine(Element& out, const Affine& point) const;
  // Throws on the identity.
  [[nodiscard]] Affine affine(const Element& point) const;
};

}  // namespace support
