file(GLOB_RECURSE solver_sources CONFIGURE_DEPENDS *.cpp)
add_library(steadyplan_solvers STATIC ${solver_sources})
target_link_libraries(steadyplan_solvers PUBLIC steadyplan_model Threads::Threads PRIVATE Boost::headers PkgConfig::Highway)
# Kernels are compiled once for each instruction set. Processors that stop at SSSE3 get the plain code. ARM's
# scalable vectors have no size, so they cannot be members or array elements; NEON serves those processors.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    target_compile_definitions(steadyplan_solvers PRIVATE "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
else()
    target_compile_definitions(steadyplan_solvers PRIVATE HWY_DISABLED_TARGETS=HWY_SSSE3)
endif()
steadyplan_unite_by_folder(steadyplan_solvers)
