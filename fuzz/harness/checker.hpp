// The main loop of a checker: its planted faults, then the calls, on each curve and back end, with a verdict for each.
#pragma once

#include <functional>
#include <string>

#include "harness/calls.hpp"

namespace harness {

// Patterns are shell patterns with commas between them.
bool matches(const std::string& patterns, const std::string& name);

struct Checker {
  const char* name;
  const char* planted;             // patterns: the planted calls that it must catch
  const char* calls;               // patterns: the calls that it examines unless --only names others
  std::string (*examine)(Frame&);  // returns what it found, or nothing
  bool brings_own_adx = false;     // it runs those instructions whatever CPUID says
};

// Takes the options --curves, --backends, --only and --except, each with patterns, or --list. An empty --only
// leaves just the planted calls. Returns the exit status.
int run(const Checker& checker, int argc, char** argv);

// One line of the verdict. The outcome is clean, FAILED or skipped.
void print_verdict(const char* outcome, const char* check, const char* curve, const char* backend,
                   const std::string& detail);

bool is_planted(const Call& call);

// The exit status that the sanitizers are told to use for a report.
inline constexpr int kReported = 66;

// Runs `work` in a child process, for a sanitizer that ends the process at its first report. Returns the exit status,
// or -1 after a signal. The report of a planted call is not shown.
int run_in_child(bool planted, const std::function<int()>& work);

}  // namespace harness
