// Lists the calls. fuzz/ct/machine_code.py fails if the library exports a function that takes secrets and is not here.
#include "harness/calls.hpp"

#include <cstring>

namespace {
thread_local const uint8_t* entropy = nullptr;
}

// Stands in for the system's generator, so that what scalar_random draws is a secret like any other.
extern "C" int getentropy(void* out, size_t length) {
  if (entropy == nullptr) return -1;
  std::memcpy(out, entropy, length);
  return 0;
}

namespace harness {
namespace {

using support::Binding;
using support::PointFunctions;

constexpr size_t kFew = 2;
constexpr size_t kMany = 33;  // more than the largest batch
constexpr size_t kMessageBytes = 300;
constexpr uint8_t kTag[] = {'c', 't'};

Secret secret_bytes(size_t length) {
  return {length, [=](uint8_t* out, Source& source) { source.bytes(out, length); }};
}

Secret array_of(const Secret& item, size_t count) {
  return {count * item.size, [=](uint8_t* out, Source& source) {
            for (size_t i = 0; i < count; i++) item.make(out + i * item.size, source);
          }};
}

// What `convert` makes of another secret.
Secret derived(const Secret& from, size_t size, const std::function<void(uint8_t*, uint8_t*)>& convert) {
  return {size, [=](uint8_t* out, Source& source) {
            Memory value(from.size);
            from.make(value.data(), source);
            convert(out, value.data());
          }};
}

class Listing {
 public:
  explicit Listing(const Binding& curve)
      : curve_(curve), scalar_{curve.scalar.size, [&curve](uint8_t* out, Source& source) {
                                 source.scalar(curve, out);
                               }} {
    list_scalars();
    list_points("g1_", curve.g1);
    list_points("g2_", curve.g2);
    list_gt();
    list_pairings();
    list_prepared();
    list_catalogue();
  }

  std::vector<Call> calls;

 private:
  // `run` returns a status or nothing.
  template <class Run>
  void add(const std::string& name, size_t output_size, std::vector<Secret> secrets, Run run) {
    calls.push_back({name, output_size, std::move(secrets), [run](Arguments x) {
                       if constexpr (std::is_void_v<decltype(run(x))>) {
                         run(x);
                         return PAIRING_OK;
                       } else {
                         return run(x);
                       }
                     }});
  }

  void unary(const std::string& name, size_t size, support::Unary f, const Secret& a) {
    add(name, size, {a}, [f](Arguments x) { f(x.out, x.a); });
  }
  void binary(const std::string& name, size_t size, support::Binary f, const Secret& a, const Secret& b) {
    add(name, size, {a, b}, [f](Arguments x) { f(x.out, x.a, x.b); });
  }
  void over_arrays(const std::string& name, size_t size, support::OverArrays f, const Secret& a, const Secret& b,
                   size_t n) {
    add(name, size, {array_of(a, n), array_of(b, n)}, [f, n](Arguments x) { f(x.out, x.a, x.b, n); });
  }
  void tests(const std::string& prefix, const char* name, support::Predicate test, support::Relation equal,
             const Secret& a) {
    add(prefix + name, 1, {a}, [test](Arguments x) { *x.out = test(x.a); });
    add(prefix + "equal", 1, {a, a}, [equal](Arguments x) { *x.out = equal(x.a, x.b); });
  }
  void hash(const std::string& name, size_t size, support::Hash f) {
    add(name, size, {secret_bytes(kMessageBytes)},
        [f](Arguments x) { return f(x.out, x.a, kMessageBytes, kTag, sizeof kTag); });
  }
  void format(const std::string& prefix, const char* suffix, const support::Format& f, const Secret& a) {
    if (f.length == 0) return;
    add(prefix + "encode" + suffix, f.length, {a}, [&f](Arguments x) { f.encode(x.out, x.a); });
    add(prefix + "decode" + suffix, a.size, {derived(a, f.length, f.encode)},
        [&f](Arguments x) { return f.decode(x.out, x.a, f.length); });
  }

  void list_scalars() {
    const auto& f = curve_.scalar;
    format("scalar_", "", f.format, scalar_);
    hash("scalar_hash", f.size, f.hash);
    add("scalar_reduce", f.size, {secret_bytes(kMessageBytes)},
        [&f](Arguments x) { f.reduce(x.out, x.a, kMessageBytes); });
    add("scalar_from_u64", f.size, {secret_bytes(sizeof(uint64_t))},
        [&f](Arguments x) { f.from_u64(x.out, *reinterpret_cast<const uint64_t*>(x.a)); });
    add("scalar_random", f.size, {secret_bytes(256)}, [&f](Arguments x) {  // the most that getentropy gives
      entropy = x.a;
      return f.random(x.out);
    });
    binary("scalar_add", f.size, f.add, scalar_, scalar_);
    binary("scalar_sub", f.size, f.sub, scalar_, scalar_);
    binary("scalar_mul", f.size, f.mul, scalar_, scalar_);
    unary("scalar_neg", f.size, f.neg, scalar_);
    unary("scalar_inv", f.size, f.inv, scalar_);
    tests("scalar_", "is_zero", f.is_zero, f.equal, scalar_);
  }

  void list_points(const std::string& g, const PointFunctions& f) {
    const Secret point = secret_point(curve_, f);
    tests(g, "is_identity", f.is_identity, f.equal, point);
    binary(g + "add", f.size, f.add, point, point);
    binary(g + "sub", f.size, f.sub, point, point);
    unary(g + "neg", f.size, f.neg, point);
    unary(g + "double", f.size, f.doubled, point);
    binary(g + "mul", f.size, f.mul, point, scalar_);
    unary(g + "mul_generator", f.size, f.mul_generator, scalar_);
    over_arrays(g + "msm", f.size, f.msm, point, scalar_, kFew);
    over_arrays(g + "msm:many", f.size, f.msm, point, scalar_, kMany);
    hash(g + "hash", f.size, f.hash);
    format(g, "_compressed", f.compressed, point);
    format(g, "_uncompressed", f.uncompressed, point);

    const size_t n = f.coordinate_bytes;
    const auto to_affine = [&f, n](uint8_t* out, const uint8_t* a) { return f.to_affine(out, out + n, a); };
    add(g + "to_affine", 2 * n, {point}, [to_affine](Arguments x) { return to_affine(x.out, x.a); });
    add(g + "from_affine", f.size, {derived(point, 2 * n, to_affine)},
        [&f, n](Arguments x) { return f.from_affine(x.out, x.a, x.a + n, n); });
  }

  void list_gt() {
    const auto& f = curve_.gt;
    const Secret element{f.size, [&curve = curve_](uint8_t* out, Source& source) { source.gt(curve, out); }};
    tests("gt_", "is_one", f.is_identity, f.equal, element);
    binary("gt_mul", f.size, f.add, element, element);
    unary("gt_inv", f.size, f.neg, element);
    binary("gt_pow", f.size, f.mul, element, scalar_);
    format("gt_", "", f.uncompressed, element);
    format("gt_", "_compressed", f.compressed, element);
  }

  void list_pairings() {
    const auto& f = curve_.pairing;
    binary("pair", curve_.gt.size, f.pair, p_, q_);
    over_arrays("pair_product", curve_.gt.size, f.pair_product, p_, q_, kFew);
    over_arrays("miller_loop", f.miller_size, f.miller_loop, p_, q_, 1);
    over_arrays("miller_loop:many", f.miller_size, f.miller_loop, p_, q_, kMany);
    add("pair_check", 1, {p_, q_}, [&f](Arguments x) { *x.out = f.pair_check(x.a, x.b, 1); });

    const Secret miller = derived(p_, f.miller_size, [&curve = curve_](uint8_t* out, const uint8_t* p) {
      Memory q(curve.g2.size);
      curve.g2.generator(q.data());
      curve.pairing.miller_loop(out, p, q.data(), 1);
    });
    binary("miller_mul", f.miller_size, f.miller_mul, miller, miller);
    unary("final_exp", curve_.gt.size, f.final_exp, miller);
  }

  void list_prepared() {
    const auto& f = curve_.pairing;
    const size_t size = f.g2_prepared_size();
    const auto prepare = [&f, size](uint8_t* out, const uint8_t* q) { return f.g2_prepare(out, size, q); };
    add("g2_prepare", size, {q_}, [prepare](Arguments x) { return prepare(x.out, x.a); });
    Secret prepared = derived(q_, size, prepare);
    prepared.public_prefix = sizeof(uint64_t);  // the word that names the curve and back end
    add("miller_loop_prepared", f.miller_size, {array_of(p_, kFew), prepared}, [&f](Arguments x) {
      const void* const entries[kFew] = {x.b, x.b};
      return f.miller_loop_prepared(x.out, x.a, entries, kFew);
    });
  }

  // Each kind and each final exponentiation, and each loop on a point of G1 and on one of G2.
  void list_catalogue() {
    struct Choice {
      const char* name;
      pairing_kind kind, without_twist;
      pairing_loop loop;
      pairing_final method;
    };
    static constexpr Choice kChoices[] = {
        {"weil", PAIRING_WEIL, PAIRING_WEIL, PAIRING_MILLER_BINARY, PAIRING_FINAL_SCOTT},
        {"tate", PAIRING_TATE, PAIRING_TATE, PAIRING_BOXALL_NAF, PAIRING_FINAL_NOGAMI},
        {"ate", PAIRING_ATE, PAIRING_ATE, PAIRING_MILLER_NAF, PAIRING_FINAL_AVANZI_MIHAILESCU},
        {"twisted", PAIRING_TWISTED_ATE, PAIRING_TATE, PAIRING_BOXALL_BINARY, PAIRING_FINAL_SCOTT},
        {"optimal_twisted", PAIRING_OPTIMAL_TWISTED_ATE, PAIRING_TATE, PAIRING_MILLER_NAF, PAIRING_FINAL_SCOTT},
        {"naive", PAIRING_OPTIMAL_ATE, PAIRING_OPTIMAL_ATE, PAIRING_BOXALL_BINARY, PAIRING_FINAL_NAIVE},
        {"hard_naive", PAIRING_OPTIMAL_ATE, PAIRING_OPTIMAL_ATE, PAIRING_BOXALL_NAF, PAIRING_FINAL_HARD_NAIVE}};
    const bool has_twist = pairing_curve_by_name(curve_.name)->twist_degree >= 3;
    for (const Choice& choice : kChoices) {
      const pairing_kind kind = has_twist ? choice.kind : choice.without_twist;
      add(std::string("pair_with:") + choice.name, curve_.gt.size, {p_, q_},
          [f = curve_.pairing.pair_with, kind, &choice](Arguments x) {
            return f(x.out, x.a, x.b, kind, choice.loop, choice.method);
          });
    }
  }

  const Binding& curve_;
  const Secret scalar_;
  const Secret p_ = secret_point(curve_, curve_.g1);
  const Secret q_ = secret_point(curve_, curve_.g2);
};

}  // namespace

Frame::Frame(const Call& call) : call(call), output(call.output_size) {
  for (const Secret& secret : call.secrets) secrets.emplace_back(secret.size);
}

void Frame::fill(Source& source) {
  for (size_t i = 0; i < secrets.size(); i++) call.secrets[i].make(secrets[i].data(), source);
}

Secret secret_point(const Binding& curve, const PointFunctions& group) {
  return {group.size, [&curve, &group](uint8_t* out, Source& source) { source.point(curve, group, out); }};
}

std::vector<Call> calls_of(const Binding& curve) { return Listing(curve).calls; }

}  // namespace harness
