// What <pairing/pairing.h> declares: strings, wiping, the table of curves and the choice of back end.
#include <cstdio>
#include <set>

#include "fixture.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace api {
namespace {

TEST(Common, Version) { EXPECT_STREQ(pairing_version(), PAIRING_EXPECTED_VERSION); }

TEST(Common, EachStatusHasAStringOfItsOwn) {
  std::set<std::string> strings;
  for (int status = PAIRING_OK; status <= PAIRING_NO_ENTROPY + 1; ++status) {
    const std::string text = pairing_status_string(static_cast<pairing_status>(status));
    EXPECT_TRUE(!text.empty() && strings.insert(text).second) << status;
  }
  EXPECT_NE(pairing_status_string(static_cast<pairing_status>(-1)), nullptr);
}

TEST(Common, WipeClearsExactlyItsBytes) {
  for (const size_t size : {0, 1, 7, 64, 1001}) {
    Buffer memory(size, 3);
    pairing_wipe(memory, size);
    EXPECT_EQ(memory.bytes(), Bytes(size));
  }
}

TEST(CurveTable, FindsEachCurveByIndexAndByExactName) {
  ASSERT_GE(pairing_curve_count(), bindings().size());
  for (size_t index = 0; index < pairing_curve_count(); ++index) {
    const pairing_curve_info* info = pairing_curve_at(index);
    ASSERT_NE(info, nullptr);
    EXPECT_EQ(pairing_curve_by_name(std::string(info->name).c_str()), info);
    EXPECT_EQ(pairing_curve_by_name((std::string(info->name) + " ").c_str()), nullptr);
  }
  EXPECT_EQ(pairing_curve_at(pairing_curve_count()), nullptr);
  EXPECT_EQ(pairing_curve_at(SIZE_MAX), nullptr);
  EXPECT_EQ(pairing_curve_by_name(nullptr), nullptr);
  for (const char* name : {"", "e", "e12", "bls12", "BLS12_381"}) {
    EXPECT_EQ(pairing_curve_by_name(name), nullptr) << name;
  }
}

// A length must be what the format implies, in the table and in the header alike.
void expect_length(size_t in_table, size_t in_header, size_t implied) {
  EXPECT_EQ(in_table, implied);
  EXPECT_EQ(in_header, implied);
}

void expect_lengths(const PointGroup& group, size_t coordinate, size_t compressed, size_t uncompressed) {
  expect_length(coordinate, group.points.coordinate_bytes, group.model.field.encode(group.model.b).size());
  expect_length(compressed, group.api.compressed.length, group.model.encode_identity(true).size());
  expect_length(uncompressed, group.api.uncompressed.length, group.model.encode_identity(false).size());
}

TEST(CurveTable, AgreesWithTheKnownAnswersAndTheHeaders) {
  for (const Binding& binding : bindings()) {
    SCOPED_TRACE(binding.name);
    const Curve& curve = curve_of(binding);
    const pairing_curve_info* info = pairing_curve_by_name(binding.name);
    ASSERT_NE(info, nullptr);
    const size_t fp_bytes = curve.field.coefficient_bytes();
    const size_t scalar_bytes = (bit_length(curve.r) + 7) / 8;
    EXPECT_EQ(info->embedding_degree, curve.k);
    EXPECT_EQ(info->twist_degree, curve.twist_degree);
    EXPECT_EQ(info->p_bits, bit_length(curve.p));
    EXPECT_EQ(info->r_bits, bit_length(curve.r));
    EXPECT_EQ(info->p_hex, to_hex(to_bytes(curve.p, fp_bytes)));
    EXPECT_EQ(info->r_hex, to_hex(to_bytes(curve.r, scalar_bytes)));
    EXPECT_LE(info->security_bits, info->r_bits / 2) << "Pollard's rho is faster than that";
    EXPECT_STRNE(info->security_note, "");

    expect_length(info->scalar_bytes, binding.scalar.format.length, scalar_bytes);
    expect_lengths(curve.g1, info->g1_coordinate_bytes, info->g1_compressed_bytes, info->g1_uncompressed_bytes);
    expect_lengths(curve.g2, info->g2_coordinate_bytes, info->g2_compressed_bytes, info->g2_uncompressed_bytes);
    expect_length(info->gt_bytes, binding.gt.uncompressed.length, curve.k * fp_bytes);
    expect_length(info->gt_compressed_bytes, binding.gt.compressed.length,
                  curve.k % 2 == 0 ? curve.k / 2 * fp_bytes : 0);
  }
}

// The back ends that this build should find here, lowest first, by the compiler's own look at the processor.
std::vector<std::string> usable_backends() {
  std::vector<std::string> names = {"portable"};
#ifdef PAIRING_HAVE_ADX
  unsigned registers[4] = {};
  __get_cpuid_count(7, 0, &registers[0], &registers[1], &registers[2], &registers[3]);
  if ((registers[1] & bit_ADX) != 0 && (registers[1] & bit_BMI2) != 0) {
    names.emplace_back("adx");
  }
#endif
#if defined(PAIRING_EMULATE_LANES)
  names.emplace_back("ifma");
#elif defined(PAIRING_HAVE_IFMA)
  if (__builtin_cpu_supports("avx512ifma") && __builtin_cpu_supports("avx512dq") &&
      __builtin_cpu_supports("avx512vl")) {
    names.emplace_back("ifma");
  }
#endif
  return names;
}

// Runs client.c with that change to its environment, and checks the back end that it reports twice.
void expect_backend(const std::string& setting, const std::string& backend) {
  FILE* client = popen(("env " + setting + " '" PAIRING_CLIENT "'").c_str(), "r");
  ASSERT_NE(client, nullptr);
  std::string output(200, '\0');
  output.resize(std::fread(output.data(), 1, output.size(), client));
  EXPECT_EQ(pclose(client), 0) << output;
  EXPECT_EQ(output, backend + " " + backend) << setting;
}

TEST(BackendChoice, IsTheBestUnlessTheEnvironmentNamesALowerOne) {
  const std::vector<std::string> usable = usable_backends();
  expect_backend("-u PAIRING_BACKEND", usable.back());
  for (const std::string& name : usable) {
    expect_backend("PAIRING_BACKEND=" + name, name);
  }
}

TEST(BackendChoice, IgnoresAnUnknownNameAndOneTooHigh) {
  for (const std::string name : {"", "fastest", "port", "portable2", "ifma"}) {
    expect_backend("PAIRING_BACKEND=" + name, usable_backends().back());
  }
}

}  // namespace
}  // namespace api
