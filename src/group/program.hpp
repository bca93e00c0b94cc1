// Runs the straight-line programs that the curve program derives: hard parts, membership tests and cofactor maps.
#pragma once

#include "curve/tables.hpp"
#include "field/power.hpp"

namespace libpairing::inline PAIRING_ISA {

template <class Group>
PAIRING_NOINLINE void run_steps(typename Group::Element* registers, const Program& program) {
  for (const Step* step = program.steps; step != program.steps + program.length; step++) {
    auto& out = registers[step->out];
    const auto& a = registers[step->a];
    switch (step->operation) {
      case Step::kMultiply:
        Group::combine(out, a, registers[step->b]);
        break;
      case Step::kSquare:
        Group::twice(out, a, step->b);
        break;
      case Step::kEndomorphism:
        Group::endomorphism(out, a, step->b);
        break;
      case Step::kInvert:
        Group::invert(out, a);
        break;
    }
  }
}

template <class Group, const Program& Steps>
PAIRING_NOINLINE typename Group::Element run_program(const typename Group::Element& input) {
  if constexpr (Steps.length == 0) {
    return input;
  } else {
    typename Group::Element registers[Steps.registers];
    registers[0] = input;
    run_steps<Group>(registers, Steps);
    return registers[Steps.steps[Steps.length - 1].out];
  }
}

}  // namespace libpairing::inline PAIRING_ISA
