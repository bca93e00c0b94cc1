// Registers benchmarks with Google Benchmark under names of the form curve/operation/implementation.
#pragma once

#include <functional>
#include <string>

namespace bench {

using Task = std::function<void()>;

// Builds the inputs of a benchmark and returns the work to time. It runs once, and only if the benchmark is selected.
using Setup = std::function<Task()>;

// Adds `name`, for another library.
void add(const std::string& name, const Setup& setup);

// Adds name/portable, name/adx and name/ifma, as far as this build and processor have them. They share their inputs.
// The task does the operation `batch` times.
void add_on_each_backend(const std::string& name, const Setup& setup, int batch = 1);

// Ends the program if an operation failed: the time of a failure says nothing.
void require(bool succeeded, const char* what);

}  // namespace bench
