#include <map>

#include "commands.hpp"

int main(int argc, char** argv) {
    using namespace kecore::cli;
    return run_guarded([&] {
        const std::map<std::string, ExitStatus (*)(const Arguments&)> commands{
            {"core", run_core},       {"draw", run_draw},         {"drivers", run_drivers},
            {"explain", run_explain}, {"matching", run_matching}, {"test", run_test},
            {"scan", run_scan},       {"verify", run_verify},
        };
        const auto arguments = parse_arguments({argv + 1, argv + argc});
        return arguments ? commands.at(arguments->command)(*arguments) : answered;
    });
}
