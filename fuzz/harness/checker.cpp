// Implements checker.hpp.
#include "harness/checker.hpp"

#include <fnmatch.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>

#include "harness/backends.hpp"

namespace harness {
namespace {

struct Options {
  std::string curves = "*", backends = "*", only, except;

  bool parse(int argc, char** argv) {
    for (int i = 1; i < argc; i += 2) {
      const std::string option = argv[i];
      std::string* value = option == "--curves"     ? &curves
                           : option == "--backends" ? &backends
                           : option == "--only"     ? &only
                           : option == "--except"   ? &except
                                                    : nullptr;
      if (value == nullptr || i + 1 == argc) return false;
      *value = argv[i + 1];
    }
    return true;
  }
};

std::string examine(const Checker& checker, const Call& call) {
  Frame frame(call);
  return checker.examine(frame);
}

bool check(const Checker& checker, const Options& options, const support::Binding& curve, const Backend& backend) {
  int caught = 0;
  int examined = 0;
  int failures = 0;
  const auto fail = [&](const std::string& detail) {
    print_verdict("FAILED", checker.name, curve.name, backend.label, detail);
    failures++;
  };
  backend.use();
  for (const Call& call : planted_calls_of(curve)) {
    if (!matches(checker.planted, call.name)) continue;
    if (examine(checker, call).empty()) fail("missed " + call.name);
    caught++;
  }
  for (const Call& call : calls_of(curve)) {
    if (!matches(options.only, call.name) || matches(options.except, call.name)) continue;
    const std::string finding = examine(checker, call);
    if (!finding.empty()) fail(call.name + ": " + finding);
    examined++;
  }
  if (caught == 0 || (examined == 0 && !options.only.empty())) fail("no call has such a name");
  if (failures > 0) return false;
  print_verdict("clean", checker.name, curve.name, backend.label,
                "calls: " + std::to_string(examined) + ", planted faults caught: " + std::to_string(caught));
  return true;
}

}  // namespace

bool matches(const std::string& patterns, const std::string& name) {
  for (size_t start = 0; start < patterns.size();) {
    const size_t end = std::min(patterns.find(',', start), patterns.size());
    if (fnmatch(patterns.substr(start, end - start).c_str(), name.c_str(), 0) == 0) return true;
    start = end + 1;
  }
  return false;
}

void print_verdict(const char* outcome, const char* check, const char* curve, const char* backend,
                   const std::string& detail) {
  std::printf("%-7s %-16s %-10s %-21s %s\n", outcome, check, curve, backend, detail.c_str());
  std::fflush(stdout);
}

bool is_planted(const Call& call) { return call.name.starts_with("planted_"); }

int run_in_child(bool planted, const std::function<int()>& work) {
  std::fflush(stdout);
  const pid_t child = fork();
  if (child == 0) {
    if (planted && std::freopen("/dev/null", "w", stderr) == nullptr) std::abort();
    std::exit(work());
  }
  int status = 0;
  return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int run(const Checker& checker, int argc, char** argv) {
  if (argc == 2 && std::strcmp(argv[1], "--list") == 0) {
    for (const support::Binding& curve : support::bindings()) {
      for (const Call& call : calls_of(curve)) std::printf("pairing_%s_%s\n", curve.name, call.name.c_str());
    }
    return 0;
  }
  Options options{.only = checker.calls, .except = ""};
  if (!options.parse(argc, argv)) {
    std::fprintf(stderr, "usage: %s --list | [--curves|--backends|--only|--except PATTERN,...]...\n", argv[0]);
    return 2;
  }
  bool clean = true;
  bool chosen = false;
  for (const support::Binding& curve : support::bindings()) {
    for (const Backend& backend : kBackends) {
      if (!matches(options.curves, curve.name) || !matches(options.backends, backend.name)) continue;
      chosen = true;
      if (backend.supported() || (checker.brings_own_adx && backend.id == libpairing::Backend::kAdx)) {
        clean &= check(checker, options, curve, backend);
      } else {
        print_verdict("skipped", checker.name, curve.name, backend.label, "this processor lacks the instructions");
      }
    }
  }
  if (!chosen) std::fprintf(stderr, "%s: this build has no such curve and back end\n", checker.name);
  return clean && chosen ? 0 : 1;
}

}  // namespace harness
