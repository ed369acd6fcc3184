cmake_minimum_required(VERSION 3.25)
project(steadyplan VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Optimised unless asked otherwise" FORCE)
endif()

option(STEADYPLAN_WERROR "Treat warnings as errors" OFF)
option(STEADYPLAN_UNITY "Compile each folder's sources as one unit" ON)
option(STEADYPLAN_FUZZ "Link the fuzzer with libFuzzer" OFF)
option(STEADYPLAN_COVERAGE "Count the lines of model and solvers that run" OFF)
include(CTest)
include(GNUInstallDirs)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Paths relative to the checkout let every clone share one cache.
    # The sloppiness lets it cache sources that use a precompiled header, and the depend mode spares a cold build
    # a run of the preprocessor for each.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1 ${CCACHE})
endif()

# Parsing these takes a third of the time of a test's source. The project's own headers stay out of precompiled ones,
# where the lists of what each source reads, and so the cache of clang-tidy, would not see them change.
set(STEADYPLAN_STANDARD_HEADERS <algorithm> <array> <charconv> <chrono> <cmath> <functional> <map> <memory> <mutex>
    <numeric> <optional> <set> <span> <stop_token> <string> <unordered_map> <unordered_set> <variant> <vector>)

include(unity.cmake)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Indices are ints throughout (see model/common/indexing.h), and structs are filled by field name.
    add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers)
    add_compile_options(-fno-math-errno)
    # For code that is never the bottleneck, and compiles much sooner so.
    set(STEADYPLAN_LIGHT_OPTIMISATION $<$<CONFIG:Release>:-O1> $<$<CONFIG:Sanitize>:-O0>)
    if(STEADYPLAN_WERROR)
        add_compile_options(-Werror)
    endif()
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees an overlap in "text" + std::string that is not there (GCC bug 105329).
    add_compile_options(-Wno-restrict)
endif()

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(ZLIB REQUIRED)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy>=1.0)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg PrintSupport Network LinguistTools)
# Not QuaZip, whose copy of minizip clashes with the one that libxlsxwriter loads.
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)

# Each layer links only those before it.
add_subdirectory(model)
add_subdirectory(solvers)
if(STEADYPLAN_COVERAGE)
    # Only these are built anew; the rest comes from the cache of the release build. The system's headers get no
    # counters, which is where threads would contend most. The searches need some optimisation to finish in minutes.
    set(counting --coverage -fprofile-update=single -fprofile-exclude-files=^/usr/ -Wno-error)
    target_compile_options(steadyplan_model PRIVATE ${counting} -O1)
    target_compile_options(steadyplan_solvers PRIVATE ${counting} -O1)
    target_compile_options(steadyplan_fields PRIVATE ${counting} -O0)
    target_compile_options(steadyplan_io PRIVATE ${counting} -O0)
    target_link_options(steadyplan_model INTERFACE --coverage)
endif()
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
include(resources/packaging.cmake)
