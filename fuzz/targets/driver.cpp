// Runs a target under libFuzzer, or else replays its seeds, and prints a verdict by curve and back end.
//   under libFuzzer:  <program> CORPUS_FOLDER [libFuzzer's options]; the seeds are written to that folder first
//   otherwise:        <program> CURVE_PATTERNS
#include <fstream>

#include "harness/checker.hpp"
#include "targets/target.hpp"

namespace fuzz {
namespace {

using harness::Memory;

struct Cell {
  Subject subject;
  size_t inputs = 0;
};

std::vector<Cell> cells;
const Cell* current = nullptr;

void print_counts() {
  for (const Cell& cell : cells) {
    harness::print_verdict(cell.inputs > 0 ? "clean" : "skipped", kTarget.name, cell.subject.curve.name,
                           cell.subject.backend.label, "inputs: " + std::to_string(cell.inputs));
  }
}

void start(const char* curves) {
  for (const support::Binding& curve : support::bindings()) {
    if (!harness::matches(curves, curve.name)) continue;
    for (const harness::Backend& backend : harness::supported_backends()) cells.push_back({{curve, backend}});
  }
  if (const char* fault = std::getenv("PAIRING_FUZZ_PLANT")) {
    for (Cell& cell : cells) kTarget.plant(cell.subject, fault);
  }
  std::atexit(print_counts);
}

void run(const uint8_t* data, size_t size) {
  harness::Source source(data, size);
  Cell& cell = cells[source.below(cells.size())];
  current = &cell;
  cell.inputs++;
  cell.subject.backend.use();
  kTarget.run(cell.subject, source.below(kTarget.case_count(cell.subject)), source);
}

// A line of the seed file is an input from byte 1 on, in hexadecimal, where ** stands for every case. Each is used on
// every curve and back end.
std::vector<Memory> seeds() {
  std::vector<Memory> inputs;
  std::ifstream file(std::string(PAIRING_SEEDS "/") + kTarget.name + ".txt");
  for (std::string line; std::getline(file, line);) {
    std::erase(line = line.substr(0, line.find('#')), ' ');
    if (line.empty()) continue;
    const bool every_case = line.starts_with("**");
    Memory input(1 + line.size() / 2);
    for (size_t i = every_case ? 2 : 1; i < input.size(); i++)
      input[i] = std::stoi(line.substr(2 * i - 2, 2), nullptr, 16);
    for (input[0] = 0; input[0] < cells.size(); input[0]++) {
      const Subject& subject = cells[input[0]].subject;
      subject.backend.use();
      for (size_t i = 0; i < (every_case ? kTarget.case_count(subject) : 1); i++) {
        if (every_case) input[1] = i;
        inputs.push_back(input);
      }
    }
  }
  if (inputs.empty()) {
    std::fprintf(stderr, "%s: no seeds in %s, or no curve to run them on\n", kTarget.name, PAIRING_SEEDS);
    std::_Exit(2);
  }
  return inputs;
}

}  // namespace

void require(bool holds, const std::string& claim) {
  if (holds) return;
  harness::print_verdict("FAILED", kTarget.name, current->subject.curve.name, current->subject.backend.label,
                         "expected: " + claim);
  std::abort();
}

}  // namespace fuzz

#if defined(PAIRING_LIBFUZZER)

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  fuzz::start("*");
  int count = 0;
  for (const harness::Memory& seed : *argc > 1 ? fuzz::seeds() : std::vector<harness::Memory>()) {
    std::ofstream(std::string((*argv)[1]) + "/seed-" + std::to_string(count++), std::ios::binary)
        .write(reinterpret_cast<const char*>(seed.data()), static_cast<std::streamsize>(seed.size()));
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  fuzz::run(data, size);
  return 0;
}

#else

int main(int argc, char** argv) {
  fuzz::start(argc > 1 ? argv[1] : "*");
  for (const harness::Memory& seed : fuzz::seeds()) fuzz::run(seed.data(), seed.size());
}

#endif
