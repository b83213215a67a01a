#include <csignal>
#include <system_error>

#include "commands.hpp"

namespace kecore::cli {

ExitStatus run_guarded(const std::function<ExitStatus()>& command) {
    // A failed write must come back as an error, so that it gets its status.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return command();
    } catch (const Interrupted&) {
        tell("interrupted");
        return interrupted;
    } catch (const std::bad_alloc&) {
        tell("error: the graph does not fit the memory that this process may use");
    } catch (const std::system_error& error) {
        // A reader such as `head` that has seen enough needs no message.
        if (error.code() != std::errc::broken_pipe) tell(std::string("error: ") + error.what());
    } catch (const std::exception& error) {
        tell(std::string("error: ") + error.what());
    }
    return failed;
}

}  // namespace kecore::cli
