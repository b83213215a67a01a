#pragma once

// Leaving the interpreter, and coming back to it. Python ends a daemon thread that comes back
// during the exit, by unwinding its stack. C++ frames cannot survive that, and the process would
// abort. So such a thread sleeps here until the process is gone, as all do from Python 3.14 on.

#include <nanobind/nanobind.h>
#include <unistd.h>

#include <functional>

namespace kecore::python {

namespace nb = nanobind;

[[noreturn]] inline void sleep_forever() {
    for (;;) pause();
}

/// Runs a function of Python's C interface, which throws nothing but the end of the thread.
template <class Call>
auto unless_exiting(const Call& call) {
    try {
        return call();
    } catch (...) {
        sleep_forever();
    }
}

/// Lets other Python threads run while it lives.
class WithoutGil {
public:
    WithoutGil() = default;
    ~WithoutGil() {
        unless_exiting([&] { PyEval_RestoreThread(state_); });
    }
    WithoutGil(const WithoutGil&) = delete;
    WithoutGil& operator=(const WithoutGil&) = delete;

private:
    PyThreadState* state_ = PyEval_SaveThread();
};

/// Holds the GIL while it lives, on any thread.
class WithGil {
public:
    WithGil() {
        // Late in the exit there is no interpreter left to ask.
        if (Py_IsInitialized() == 0 && PyGILState_GetThisThreadState() == nullptr) sleep_forever();
        state_ = unless_exiting(PyGILState_Ensure);
    }
    ~WithGil() { PyGILState_Release(state_); }
    WithGil(const WithGil&) = delete;
    WithGil& operator=(const WithGil&) = delete;

private:
    PyGILState_STATE state_;
};

/// The caller holds the GIL.
inline nb::object call(nb::handle function, nb::handle argument) {
    PyObject* const result =
        unless_exiting([&] { return PyObject_CallOneArg(function.ptr(), argument.ptr()); });
    if (result == nullptr) throw nb::python_error();
    return nb::steal(result);
}

}  // namespace kecore::python

/// In the place of nanobind's own, for functions that are used only during the call.
template <class Result, class Argument>
struct nanobind::detail::type_caster<std::function<Result(Argument)>> {
    NB_TYPE_CASTER(std::function<Result(Argument)>, const_name("collections.abc.Callable"))

    bool from_python(handle function, std::uint8_t /*flags*/, cleanup_list* /*cleanup*/) noexcept {
        value = [function](Argument argument) {
            const kecore::python::WithGil held;
            return cast<Result>(kecore::python::call(function, cast(argument)));
        };
        return PyCallable_Check(function.ptr()) != 0;
    }
};
