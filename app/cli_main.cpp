#include <iostream>

#include "app/cli/run.h"

int main(int argc, char** argv) {
    return steadyplan::cli::run({argv + 1, argv + argc}, std::cout, std::cerr);
}
