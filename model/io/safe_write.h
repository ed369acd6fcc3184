#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <string_view>

namespace steadyplan {

/// The system calls that a save can fail in, so that tests can make each one fail. They set `errno` as the real ones
/// do.
struct DiskCalls {
    std::function<ssize_t(int descriptor, const void* bytes, std::size_t count)> write;
    std::function<int(int descriptor)> sync;
    std::function<int(int descriptor)> close;
    std::function<int(const char* from, const char* to)> rename;

    static DiskCalls real();
};

/// writeFile(), through these calls. QSaveFile will not do: it ignores a failed sync or close.
void writeSafely(const std::string& path, std::string_view bytes, const DiskCalls& disk);

}  // namespace steadyplan
