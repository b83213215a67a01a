#pragma once

#include <cstdint>

namespace kecore::detail {

enum class InstructionSet : std::uint8_t { portable, avx2, avx512 };

#if defined(__x86_64__)

/// The widest that this processor has. It has all the narrower ones too.
[[nodiscard]] inline InstructionSet widest_instruction_set() {
    if (__builtin_cpu_supports("avx512f")) return InstructionSet::avx512;
    return __builtin_cpu_supports("avx2") ? InstructionSet::avx2 : InstructionSet::portable;
}

template <class Kernel>
[[gnu::target("avx2"), gnu::flatten]] void run_with_avx2(const Kernel& kernel) {
    kernel();
}

template <class Kernel>
[[gnu::target("avx512f"), gnu::flatten]] void run_with_avx512(const Kernel& kernel) {
    kernel();
}

/// Runs `kernel`, and all that it inlines, as compiled for an instruction set.
template <class Kernel>
void run_with(InstructionSet instructions, const Kernel& kernel) {
    if (instructions == InstructionSet::avx512) return run_with_avx512(kernel);
    if (instructions == InstructionSet::avx2) return run_with_avx2(kernel);
    kernel();
}

template <class Kernel>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] void run_with_bmi(const Kernel& kernel) {
    kernel();
}

/// The same with the instructions for sets of bits, if this processor has them.
template <class Kernel>
void run_with_bit_instructions(const Kernel& kernel) {
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
        return run_with_bmi(kernel);
    kernel();
}

#else

[[nodiscard]] inline InstructionSet widest_instruction_set() {
    return InstructionSet::portable;
}

template <class Kernel>
void run_with(InstructionSet /*instructions*/, const Kernel& kernel) {
    kernel();
}

template <class Kernel>
void run_with_bit_instructions(const Kernel& kernel) {
    kernel();
}

#endif

}  // namespace kecore::detail
