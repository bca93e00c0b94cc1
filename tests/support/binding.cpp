// Fills a Binding for each curve, from the addresses of its C functions that <pairing/NAME.hpp> lists.
#include "support/binding.hpp"

#include <iterator>

#include "tested_curves.inc"

namespace support {
namespace {

// Erased<f>::call converts to a function pointer with void in place of the structs. Casting f itself to that type would
// make the call undefined.
template <auto kFunction>
struct Erased;

template <class Result, class... Parameters, Result (*kFunction)(Parameters...)>
struct Erased<kFunction> {
  template <class... Arguments>
  static Result call(Arguments... arguments) {
    return kFunction(static_cast<Parameters>(arguments)...);
  }
};

template <auto kEncode, auto kDecode>
Format bind_format(size_t length) {
  return {length, Erased<kEncode>::call, Erased<kDecode>::call};
}

template <class Api>
void bind_scalar(ScalarFunctions& out) {
  out.size = sizeof(typename Api::Struct);
  out.format = bind_format<Api::kEncode, Api::kDecode>(Api::kBytes);
  out.reduce = Erased<Api::kReduce>::call;
  out.from_u64 = Erased<Api::kFromU64>::call;
  out.random = Erased<Api::kRandom>::call;
  out.hash = Erased<Api::kHash>::call;
  out.add = Erased<Api::kAdd>::call;
  out.sub = Erased<Api::kSub>::call;
  out.mul = Erased<Api::kMul>::call;
  out.neg = Erased<Api::kNeg>::call;
  out.inv = Erased<Api::kInv>::call;
  out.equal = Erased<Api::kEqual>::call;
  out.is_zero = Erased<Api::kIsZero>::call;
}

template <class Api>
void bind_points(PointFunctions& out) {
  out.size = sizeof(typename Api::Struct);
  out.uncompressed = bind_format<Api::kEncodeUncompressed, Api::kDecodeUncompressed>(Api::kUncompressedBytes);
  out.compressed = bind_format<Api::kEncodeCompressed, Api::kDecodeCompressed>(Api::kCompressedBytes);
  out.identity = Erased<Api::kIdentity>::call;
  out.is_identity = Erased<Api::kIsIdentity>::call;
  out.equal = Erased<Api::kEqual>::call;
  out.add = Erased<Api::kAdd>::call;
  out.mul = Erased<Api::kMul>::call;
  out.neg = Erased<Api::kNeg>::call;
  out.coordinate_bytes = Api::kCoordinateBytes;
  out.generator = Erased<Api::kGenerator>::call;
  out.sub = Erased<Api::kSub>::call;
  out.doubled = Erased<Api::kDouble>::call;
  out.mul_generator = Erased<Api::kMulGenerator>::call;
  out.msm = Erased<Api::kMsm>::call;
  out.msm_scratch_size = Api::kMsmScratchSize;
  out.msm_vartime = Erased<Api::kMsmVartime>::call;
  out.hash = Erased<Api::kHash>::call;
  out.from_affine = Erased<Api::kFromAffine>::call;
  out.to_affine = Erased<Api::kToAffine>::call;
}

template <class Api>
void bind_gt(GroupFunctions& out) {
  out.size = sizeof(typename Api::Struct);
  out.uncompressed = bind_format<Api::kEncode, Api::kDecode>(Api::kBytes);
  if constexpr (Api::kCompressedBytes > 0) {
    out.compressed = bind_format<Api::kEncodeCompressed, Api::kDecodeCompressed>(Api::kCompressedBytes);
  }
  out.identity = Erased<Api::kOne>::call;
  out.is_identity = Erased<Api::kIsOne>::call;
  out.equal = Erased<Api::kEqual>::call;
  out.add = Erased<Api::kMul>::call;
  out.mul = Erased<Api::kPow>::call;
  out.neg = Erased<Api::kInv>::call;
}

template <class Api>
void bind_pairing(PairingFunctions& out) {
  out.miller_size = sizeof(typename Api::Struct);
  out.pair = Erased<Api::kPair>::call;
  out.miller_mul = Erased<Api::kMillerMul>::call;
  out.pair_product = Erased<Api::kPairProduct>::call;
  out.miller_loop = Erased<Api::kMillerLoop>::call;
  out.pair_check = Erased<Api::kPairCheck>::call;
  out.miller_one = Erased<Api::kMillerOne>::call;
  out.final_exp = Erased<Api::kFinalExp>::call;
  out.g2_prepared_size = Api::kPreparedSize;
  out.g2_prepare = Erased<Api::kPrepare>::call;
  out.miller_loop_prepared = Erased<Api::kMillerLoopPrepared>::call;
  out.pair_with = Erased<Api::kPairWith>::call;
}

template <class Lattice>
Rounding rounding_of() {
  Rounding rows;
  for (const auto& row : Lattice::kRounding) {
    rows.push_back({std::data(row), std::size(row)});
  }
  return rows;
}

template <class Curve, class Tables>
Binding bind(const char* pair_power) {
  Binding out{};
  out.name = Curve::kName;
  bind_scalar<typename Curve::ScalarApi>(out.scalar);
  bind_points<typename Curve::G1Api>(out.g1);
  bind_points<typename Curve::G2Api>(out.g2);
  bind_gt<typename Curve::GtApi>(out.gt);
  bind_pairing<typename Curve::PairingApi>(out.pairing);
  out.pair_power = pair_power;
  out.hash_bits = Tables::kHash == libpairing::HashFunction::kSha256 ? 256 : 512;
  out.scalar_hash_bytes = Tables::R::kHashBytes;
  out.g1_rounding = rounding_of<typename Tables::G1::Lattice>();
  out.g2_rounding = rounding_of<typename Tables::G2::Lattice>();
  return out;
}

}  // namespace

const std::vector<Binding>& bindings() {
#define PAIRING_BIND(name, pair_power) bind<pairing::name, libpairing::curves::name>(pair_power),
  static const std::vector<Binding> all = {PAIRING_FOR_EACH_CURVE(PAIRING_BIND)};
  return all;
}

}  // namespace support
