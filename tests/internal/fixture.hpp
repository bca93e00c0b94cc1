// The base of the tests that run once for each curve and back end. Their names end in the back end.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <type_traits>
#include <vector>

#include "internal/model.hpp"

namespace internal {

#define X(type, name) extern const type name;
#include "internal_subjects.inc"
#undef X

// The tables of one type that the build made.
template <class Subject>
std::vector<const Subject*> subjects() {
  std::vector<const Subject*> all;
#define X(type, name) \
  if constexpr (std::is_same_v<type, Subject>) all.push_back(&(name));
#include "internal_subjects.inc"
#undef X
  return all;
}

inline std::string name_of(const Instance& instance) {
  constexpr const char* kBackends[] = {"portable", "adx", "ifma"};
  return std::string(instance.curve) + "_" +
         (instance.emulated ? "emulated" : kBackends[static_cast<int>(instance.backend)]);
}

template <class Subject>
class SubjectTest : public testing::TestWithParam<const Subject*> {
 protected:
  void SetUp() override {
    if (!subject.emulated && !libpairing::backend_supported(subject.backend)) {
      GTEST_SKIP() << "this processor cannot run " << name_of(subject);
    }
  }

  const Subject& subject = *this->GetParam();
  const CurveModel& model = model_of(subject.curve);
  Random random{1};
};

// A build of few curves may leave a suite with no table.
#define INSTANTIATE_ON(suite, tables)                   \
  GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(suite); \
  INSTANTIATE_TEST_SUITE_P(, suite, testing::ValuesIn(tables), [](const auto& info) { return name_of(*info.param); })

// The tables of fields that have a property.
template <class Predicate>
std::vector<const FieldSubject*> field_subjects(Predicate wanted) {
  std::vector<const FieldSubject*> all = subjects<FieldSubject>();
  std::erase_if(all, [&](const FieldSubject* subject) { return !wanted(*subject); });
  return all;
}

// The base of the tests that run once for each curve.
class CurveTest : public testing::TestWithParam<const CurveSubject*> {
 protected:
  const CurveSubject& subject = *GetParam();
  const CurveModel& model = model_of(subject.name);
  Random random{1};
};

inline std::string name_of(const CurveSubject& curve) { return curve.name; }

template <class T>
std::vector<const T*> addresses(std::span<const T> items) {
  std::vector<const T*> all;
  for (const T& item : items) {
    all.push_back(&item);
  }
  return all;
}

}  // namespace internal
