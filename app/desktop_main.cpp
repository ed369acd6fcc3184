#include <QApplication>
#include <QTimer>
#include <iostream>

#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

int main(int argc, char** argv) {
    // Before Qt starts, so that these need no display.
    const std::string_view first = argc > 1 ? argv[1] : "";
    if (first == "--version" || first == "--help" || first == "-h") {
        std::cout << (first == "--version" ? "steadyplan " STEADYPLAN_VERSION "\n"
                                           : "Usage: steadyplan [FILE]\n\nOpens a project, a spreadsheet or a "
                                             "benchmark file. For scripts there is steadyplan-cli.\n");
        return 0;
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(STEADYPLAN_VERSION);
    steadyplan::setUpApplication();
    steadyplan::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.files().offerRecovery();
        const QString path = QApplication::arguments().value(1);
        if (!path.isEmpty() && !window.files().isOpen()) window.files().open(path);
    });
    return QApplication::exec();
}
