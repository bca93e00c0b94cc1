// Implements curve.hpp.
#include "support/curve.hpp"

#include <map>
#include <stdexcept>

namespace support {
namespace {

PointModel::Layout layout_of(const std::string& curve) {
  if (curve == "bls12_381") {
    return PointModel::Layout::kZcash;
  }
  return curve == "bn254" ? PointModel::Layout::kEthereum : PointModel::Layout::kTagged;
}

}  // namespace

Curve::Curve(const Binding& binding)
    : api(binding),
      name(binding.name),
      answers(Json::read(PAIRING_VECTORS "/pairings/" + name + ".json")),
      p(answers["p"].integer()),
      r(answers["r"].integer()),
      k(answers["k"].integer().get_ui()),
      twist_degree(answers["twist_degree"].integer().get_ui()),
      field(p, answers["modulus"].text),
      scalars{binding.scalar, r},
      g1(make_point_group(1)),
      g2(make_point_group(2)),
      // An addition of points takes about twelve products, and an operation in GT one.
      gt{"gt", binding.gt, scalars, binding.g2_rounding, cost_over(k) / 12, [this] { return gt_generator(); }} {}

double Curve::cost_over(size_t degree) const {
  const double size = static_cast<double>(degree * bit_length(p)) / (2 * 381);
  return size * size * static_cast<double>(bit_length(r)) / 255;
}

// The twist is y^2 = x^3 + a X^(-4m) x + b X^(-6m), over the subfield in X^d. G1 is the case m = 0, over Fp.
PointGroup Curve::make_point_group(int index) const {
  const PointFunctions& functions = index == 1 ? api.g1 : api.g2;
  const Field base = index == 1 ? field.prime_field() : field.subfield(twist_degree);
  const Integer m = index == 1 ? Integer(0) : answers["twist_m"].integer();
  const auto twisted = [&](const char* coefficient, int weight) {
    return base.mul(base.constant(answers[coefficient].integer()), base.pow(base.x(), -weight * m / twist_degree));
  };
  const Group* group = index == 1 ? &g1 : &g2;
  const auto generator = [group, &functions] {
    Element out(*group);
    functions.generator(out);
    return out;
  };
  const Rounding& rounding = index == 1 ? api.g1_rounding : api.g2_rounding;
  return {{index == 1 ? "g1" : "g2", functions, scalars, rounding, cost_over(base.degree()), generator},
          functions,
          {base, twisted("a", 4), twisted("b", 6), layout_of(name)}};
}

Element Curve::gt_generator() const {
  if (!gt_generator_) {
    gt_generator_ = pair(g1.generator(), g2.generator());
  }
  return *gt_generator_;
}

Json Curve::read_pinned() const { return Json::read(PAIRING_VECTORS "/pinned/" + name + ".json"); }

Element Curve::pair(const Element& in_g1, const Element& in_g2) const {
  Element out(gt);
  api.pairing.pair(out, in_g1, in_g2);
  return out;
}

Element Curve::final_exp(const Buffer& miller) const {
  Element out(gt);
  api.pairing.final_exp(out, miller);
  return out;
}

Buffer Curve::prepare(const void* in_g2) const {
  Buffer out(api.pairing.g2_prepared_size(), 1);
  if (api.pairing.g2_prepare(out, out.size(), in_g2) != PAIRING_OK) {
    throw std::runtime_error("g2_prepare refused memory of the size that it asked for");
  }
  return out;
}

const Curve& curve_of(const Binding& binding) {
  static std::map<const Binding*, Curve> loaded;
  return loaded.try_emplace(&binding, binding).first->second;
}

}  // namespace support
