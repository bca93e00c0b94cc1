// Implements model.hpp.
#include "internal/model.hpp"

#include <algorithm>
#include <filesystem>
#include <stdexcept>

namespace internal {

using support::Affine;

Coefficients Equation::subtract(const Coefficients& u, const Coefficients& v) const {
  return field.add(u, field.neg(v));
}

bool Equation::holds(const Affine& point) const { return field.mul(point.y, point.y) == y_squared(point.x); }

std::optional<Coefficients> Equation::slope(const Affine& s, const Affine& t) const {
  if (s.x != t.x) {
    return field.mul(subtract(t.y, s.y), field.inverse(subtract(t.x, s.x)));
  }
  if (s.y == field.neg(t.y)) {
    return {};
  }
  const Coefficients derivative = field.add(field.mul(field.constant(3), field.mul(s.x, s.x)), a);
  return field.mul(derivative, field.inverse(field.add(s.y, s.y)));
}

ModelPoint Equation::add(const ModelPoint& s, const ModelPoint& t) const {
  if (!s || !t) {
    return s ? s : t;
  }
  const std::optional<Coefficients> m = slope(*s, *t);
  if (!m) {
    return {};
  }
  const Coefficients x = subtract(field.mul(*m, *m), field.add(s->x, t->x));
  return Affine{x, subtract(field.mul(*m, subtract(s->x, x)), s->y)};
}

ModelPoint Equation::negate(ModelPoint point) const {
  if (point) {
    point->y = field.neg(point->y);
  }
  return point;
}

ModelPoint Equation::times(const ModelPoint& point, const Integer& n) const {
  if (n <= 0) {
    return n == 0 ? ModelPoint() : negate(times(point, -n));
  }
  const ModelPoint half = times(point, n / 2);
  return add(add(half, half), n % 2 == 1 ? point : ModelPoint());
}

std::vector<ModelPoint> Equation::multiples(const ModelPoint& point, size_t count) const {
  std::vector<ModelPoint> all(1);
  while (all.size() < count) {
    all.push_back(add(all.back(), point));
  }
  return all;
}

Bytes Equation::bytes_of(const ModelPoint& point, bool compressed) const {
  return point ? encode(*point, compressed) : encode_identity(compressed);
}

Coefficients Equation::join(const ModelPoint& s, const ModelPoint& t, const Affine& at) const {
  if (!s || !t) {
    return field.constant(1);
  }
  const std::optional<Coefficients> m = slope(*s, *t);
  if (!m) {
    return subtract(at.x, s->x);
  }
  const Coefficients line = subtract(subtract(at.y, s->y), field.mul(*m, subtract(at.x, s->x)));
  return field.mul(line, field.inverse(subtract(at.x, add(s, t)->x)));
}

std::vector<Coefficients> Equation::miller_functions(const ModelPoint& s, long n, const Affine& at) const {
  std::vector<Coefficients> f = {field.constant(1)};
  ModelPoint multiple;
  for (long i = 0; i < n; ++i) {
    f.push_back(field.mul(f.back(), join(multiple, s, at)));
    multiple = add(multiple, s);
  }
  for (long i = 0; i > n; --i) {
    multiple = add(multiple, negate(s));
    f.push_back(field.mul(f.back(), field.inverse(join(multiple, s, at))));
  }
  return f;
}

std::string read_source(const std::string& path) {
  const Bytes bytes = support::read_file(PAIRING_SOURCE_DIR "/" + path);
  return {bytes.begin(), bytes.end()};
}

std::string CurveModel::setting(const std::string& key) const {
  const std::string path = "curves/" + std::string(subject.name) + ".toml";
  const std::string text = read_source(std::filesystem::exists(PAIRING_SOURCE_DIR "/" + path) ? path : "tests/" + path);
  const size_t start = text.find("\n" + key + " = ") + key.size() + 4;
  std::string value = text.substr(start, text.find_first_of("#\n", start) - start);
  std::erase(value, '"');
  return value;
}

CurveModel::CurveModel(const CurveSubject& curve)
    : subject(curve),
      p(from_words(curve.p)),
      r(from_words(curve.r)),
      k(curve.k),
      d(curve.twist_degree),
      limbs(curve.p.size()),
      fk(p, setting("modulus")),
      fe(fk.subfield(d)),
      fp(fk.prime_field()),
      groups{equation(fp, 0), equation(fe, curve.twist_sign)},
      over_fk(equation(fk, 0)),
      width_(setting("modulus").find('i') == std::string::npos ? 1 : 2),
      radix_(power_of_two(64 * limbs)),
      inverse_of_radix_(support::inverse(radix_, p)) {}

Equation CurveModel::equation(const Field& field, int twist_sign) const {
  const auto coefficient = [&](const char* key, int weight) {
    const Coefficients twist = field.pow(field.x(), -weight * twist_sign / subject.twist_degree);
    return field.mul(field.constant(Integer(setting(key))), twist);
  };
  return {{field, coefficient("a", 4), coefficient("b", 6), support::PointModel::Layout::kTagged}};
}

// The model counts by powers of X, and the stored form of Fk by coefficients over Fe.
size_t CurveModel::position(size_t stored_index, size_t degree) const {
  const size_t block = stored_index / (k / d);
  const size_t within = stored_index % (k / d);
  return degree < k ? stored_index : (within / width_ * d + block) * width_ + within % width_;
}

Words CurveModel::store(const Coefficients& a) const {
  Words words;
  for (size_t i = 0; i < a.size(); ++i) {
    const Words coefficient = to_words(a[position(i, a.size())] * radix_ % p, limbs);
    words.insert(words.end(), coefficient.begin(), coefficient.end());
  }
  return words;
}

Coefficients CurveModel::load(const Words& words) const {
  Coefficients a(words.size() / limbs);
  for (size_t i = 0; i < a.size(); ++i) {
    const Integer stored = from_words({&words[i * limbs], limbs});
    if (stored >= p) {
      throw std::range_error("a stored coefficient is not below p");
    }
    a[position(i, a.size())] = stored * inverse_of_radix_ % p;
  }
  return a;
}

namespace {

Words concatenated(Words a, const Words& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

}  // namespace

Words CurveModel::store(const Affine& point) const { return concatenated(store(point.x), store(point.y)); }

Words CurveModel::store_projective(size_t group, const ModelPoint& point, const Coefficients& z) const {
  const Field& field = groups[group].field;
  const Affine scaled = point ? Affine{field.mul(point->x, z), field.mul(point->y, z)} : Affine{field.constant(0), z};
  return concatenated(store(scaled), store(point ? z : field.constant(0)));
}

ModelPoint CurveModel::load_projective(size_t group, const Words& words) const {
  const Field& field = groups[group].field;
  const size_t length = words.size() / 3;
  const auto coordinate = [&](size_t i) { return load({&words[i * length], words.data() + (i + 1) * length}); };
  const Coefficients zero = field.constant(0);
  if (coordinate(0) == zero && coordinate(1) != zero && coordinate(2) == zero) {
    return {};
  }
  const Coefficients scale = field.inverse(coordinate(2));
  return Affine{field.mul(coordinate(0), scale), field.mul(coordinate(1), scale)};
}

// The map is linear over Fp, and sends X^j i^l to (X^p)^j (i^p)^l.
Coefficients CurveModel::frobenius(Coefficients a, size_t power) const {
  const Field& field = a.size() == k ? fk : a.size() == 1 ? fp : fe;
  std::vector<Coefficients>& images = frobenius_of_basis_[a.size()];
  for (size_t j = images.size(); j < a.size(); ++j) {
    Coefficients unit(a.size());
    unit[j] = 1;
    images.push_back(j <= width_ ? field.pow(unit, p) : field.mul(images[j - width_], images[width_]));
  }
  for (; power > 0; --power) {
    Coefficients sum(a.size());
    for (size_t j = 0; j < a.size(); ++j) {
      for (size_t l = 0; l < a.size(); ++l) {
        mpz_addmul(sum[l].get_mpz_t(), a[j].get_mpz_t(), images[j][l].get_mpz_t());
      }
    }
    a = field.add(sum, field.constant(0));
  }
  return a;
}

Coefficients CurveModel::from_blocks(const std::vector<Coefficients>& blocks) const {
  Coefficients a(k);
  for (size_t i = 0; i < blocks.size() * (k / d); ++i) {
    a[position(i, k)] = blocks[i / (k / d)][i % (k / d)];
  }
  return a;
}

Affine CurveModel::generator(size_t group) const {
  const size_t length = groups[group].field.degree() * limbs;
  const In x = subject.generators[group];
  Affine point = {load({x, x + length}), load({x + length, x + 2 * length})};
  if (!groups[group].holds(point)) {
    throw std::logic_error("a generator is not on its curve");
  }
  return point;
}

Affine CurveModel::lift(size_t group, const Affine& point) const {
  if (group == 0) {
    return {fk.constant(point.x[0]), fk.constant(point.y[0])};
  }
  return {fk.mul(from_blocks({point.x}), fk.pow(fk.x(), 2 * subject.twist_sign)),
          fk.mul(from_blocks({point.y}), fk.pow(fk.x(), 3 * subject.twist_sign))};
}

const CurveModel& model_of(const std::string& curve) {
  static std::map<std::string, CurveModel> models;
  const auto all = curve_subjects();
  const auto subject = std::find_if(all.begin(), all.end(), [&](const CurveSubject& c) { return c.name == curve; });
  return models.try_emplace(curve, *subject).first->second;
}

}  // namespace internal
