// The benchmark program: registration, and a main that can also describe the build to the report script.
#include "registry.hpp"

#include <benchmark/benchmark.h>
#include <pairing/pairing.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string_view>
#include <vector>

#include "api/backend.hpp"

namespace bench {
namespace {

using libpairing::Backend;

struct NamedBackend {
  Backend backend;
  std::string name;
};

// The back ends that can run here, slowest first.
const std::vector<NamedBackend>& backends() {
  static const std::vector<NamedBackend> supported = [] {
    std::vector<NamedBackend> all = {
        {Backend::kPortable, "portable"}, {Backend::kAdx, "adx"}, {Backend::kIfma, "ifma"}};
    std::erase_if(all, [](const NamedBackend& entry) { return !libpairing::backend_supported(entry.backend); });
    return all;
  }();
  return supported;
}

void register_task(const std::string& name, const Setup& setup, const std::shared_ptr<Task>& task, int batch,
                   const NamedBackend& chosen) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    if (!*task) {
      libpairing::force_backend(backends().back().backend);
      *task = setup();
    }
    libpairing::force_backend(chosen.backend);
    require(chosen.name == pairing_backend(), "choosing the back end");
    while (state.KeepRunningBatch(batch)) (*task)();
  });
}

// Prints the compiler, the back ends and the curves as JSON.
void describe() {
  std::printf(R"({"compiler": "%s", "backends": [)", PAIRING_COMPILER);
  for (const NamedBackend& entry : backends()) {
    std::printf(R"(%s"%s")", &entry == backends().data() ? "" : ", ", entry.name.c_str());
  }
  std::printf(R"(], "curves": [)");
  for (size_t i = 0; i < pairing_curve_count(); ++i) {
    const pairing_curve_info& curve = *pairing_curve_at(i);
    std::printf(R"(%s{"name": "%s", "k": %u, "p_bits": %u, "r_bits": %u, "security_bits": %u})", i == 0 ? "" : ", ",
                curve.name, curve.embedding_degree, curve.p_bits, curve.r_bits, curve.security_bits);
  }
  std::printf("]}\n");
}

}  // namespace

void add(const std::string& name, const Setup& setup) {
  register_task(name, setup, std::make_shared<Task>(), 1, backends().back());
}

void add_on_each_backend(const std::string& name, const Setup& setup, int batch) {
  const auto task = std::make_shared<Task>();
  for (const NamedBackend& entry : backends()) register_task(name + "/" + entry.name, setup, task, batch, entry);
}

void require(bool succeeded, const char* what) {
  if (succeeded) return;
  std::fprintf(stderr, "benchmark failed: %s\n", what);
  std::exit(1);
}

}  // namespace bench

int main(int argc, char** argv) {
  if (argc == 2 && std::string_view(argv[1]) == "--describe") {
    bench::describe();
    return 0;
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  return 0;
}
