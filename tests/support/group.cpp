// Implements group.hpp.
#include "support/group.hpp"

#include <map>
#include <ostream>
#include <stdexcept>

namespace support {
namespace {

void require_ok(pairing_status status, const std::string& what) {
  if (status != PAIRING_OK) {
    throw std::runtime_error(what + ": " + pairing_status_string(status));
  }
}

}  // namespace

Bytes encode(const Format& format, const void* value) {
  Buffer out(format.length, 1);
  format.encode(out.data(), value);
  return out.bytes();
}

Buffer Scalars::from(const Integer& value) const {
  const Bytes bytes = to_bytes(mod(value, r), api.format.length);
  Buffer out = blank();
  require_ok(api.format.decode(out, bytes.data(), bytes.size()), "scalar_decode");
  return out;
}

Buffer Scalars::array(const std::vector<Integer>& values) const {
  Buffer out(values.size() * api.size);
  for (size_t i = 0; i < values.size(); ++i) {
    out.set(i, from(values[i]));
  }
  return out;
}

Element::Element(const Group& group) : Buffer(group.api.size), group_(&group) {}

Bytes Element::encoded() const { return encode(group_->api.uncompressed, *this); }

Element Element::operator+(const Element& b) const {
  Element out(*group_);
  group_->api.add(out, *this, b);
  return out;
}

Element Element::operator-() const {
  Element out(*group_);
  group_->api.neg(out, *this);
  return out;
}

Element Element::operator*(const Integer& scalar) const {
  Element out(*group_);
  group_->api.mul(out, *this, group_->scalars.from(scalar));
  return out;
}

Element Element::slowly_times(const Integer& scalar) const {
  const Integer& r = group_->scalars.r;
  const Integer reduced = mod(scalar, r);
  if (2 * reduced > r) {
    return -slowly_times(r - reduced);
  }
  Element out = group_->identity();
  for (size_t i = bit_length(reduced); i-- > 0;) {
    out = out + out;
    if (mpz_tstbit(reduced.get_mpz_t(), i) != 0) {
      out = out + *this;
    }
  }
  return out;
}

std::ostream& operator<<(std::ostream& out, const Element& element) { return out << to_hex(element.encoded()); }

Element Group::identity() const {
  Element out(*this);
  api.identity(out);
  return out;
}

Element Group::at(const Integer& log) const {
  return bit_length(log) <= 40 ? generator().slowly_times(log) : generator() * log;
}

Buffer Group::array(const std::vector<Integer>& logs) const {
  std::map<Integer, Element> known;
  Buffer out(logs.size() * api.size);
  for (size_t i = 0; i < logs.size(); ++i) {
    if (!known.contains(logs[i])) {
      const auto before = known.find(logs[i] - 1);
      known.emplace(logs[i], before != known.end() ? before->second + generator() : at(logs[i]));
    }
    out.set(i, known.at(logs[i]));
  }
  return out;
}

Element Group::decode(const Bytes& uncompressed) const {
  Element out(*this);
  require_ok(api.uncompressed.decode(out, uncompressed.data(), uncompressed.size()), "decoding in " + name);
  return out;
}

pairing_status PointGroup::from_affine(Element& out, const Affine& point) const {
  const Bytes x = model.field.encode(point.x);
  return points.from_affine(out, x.data(), model.field.encode(point.y).data(), x.size());
}

Affine PointGroup::affine(const Element& point) const {
  Buffer x(points.coordinate_bytes, 1);
  Buffer y(points.coordinate_bytes, 1);
  require_ok(points.to_affine(x.data(), y.data(), point), "to_affine in " + name);
  return {model.field.decode(x.bytes()), model.field.decode(y.bytes())};
}

}  // namespace support
