// STEADYPLAN_WALK_STEPS and STEADYPLAN_WALK_SEED make the walk longer, or another one.
#include <QTest>
#include <QtWidgets>

#include "model/io/project_file.h"
#include "tests/app/wholesale_day.h"
#include "tests/ui/window_test.h"

namespace steadyplan {
namespace {

class RandomWalk : public WindowTest {
protected:
    template <class T>
    T* any(const std::function<bool(T*)>& suits) {
        QList<T*> all = window_->findChildren<T*>();
        all.removeIf([&](T* own) { return !own->isEnabled() || !suits(own); });
        return all.isEmpty() ? nullptr : all[random_.below(sizeOf(all))];
    }

    QPoint pointIn(const QWidget& widget) { return {random_.below(widget.width()), random_.below(widget.height())}; }

    /// Nothing that leaves the program, reaches a network or outlasts the test.
    void useACommand() {
        const QStringList barred{"", "quit", "onlineMap", "print", "showGuide"};
        if (QAction* action = any<QAction>([&](QAction* own) {
                return own->isVisible() && !barred.contains(own->objectName()) &&
                       !own->objectName().startsWith("language");
            }))
            action->trigger();
    }

    void useThePointer() {
        const QStringList barred{"QMenuBar", "QComboBox", "QToolBarExtension", "QSplitterHandle"};
        QWidget* widget = random_.chance(0.5) ? window_->childAt(pointIn(*window_)) : any<QWidget>(&QWidget::isVisible);
        if (widget == nullptr || widget->window() != window_.get() ||
            barred.contains(widget->metaObject()->className()))
            return;
        const QPoint from = pointIn(*widget);
        random_.chance(0.2) ? doubleClick(*widget, from)
                            : drag(*widget, from, random_.chance(0.5) ? from : pointIn(*widget));
    }

    void editACell() {
        const std::array texts{"7", "8:30", "12±2", "1/2/3", "-", "51.1", "17", "Żuk", "0", "1e9"};
        auto* table =
            any<QTableView>([](QTableView* own) { return own->isVisible() && own->inherits("steadyplan::SheetView"); });
        if (table == nullptr || table->model()->rowCount() == 0) return;
        enter(table->objectName(), random_.below(table->model()->rowCount()),
              random_.below(table->model()->columnCount()), texts[random_.below(sizeOf(texts))]);
        press(Qt::Key_Escape);
    }

    void answerMenus() {
        while (QWidget* popup = QApplication::activePopupWidget()) {
            for (int entry = random_.below(10); entry > 0; --entry) press(Qt::Key_Down);
            const QPointer open(popup);
            press(Qt::Key_Return);
            if (open && QApplication::activePopupWidget() == popup) popup->close();
        }
    }

    void step() {
        const int roll = random_.below(100);
        if (!window_->files().isOpen() || roll < 2) {
            const Kind kind = kAllKinds[random_.below(3)];
            random_.chance(0.8) ? window_->files().openExample(kind) : window_->files().startNew(kind);
        } else if (roll < 16) {
            press(std::array<QKeyCombination, 6>{Qt::Key_F5, Qt::Key_F6, Qt::SHIFT | Qt::Key_F5, Qt::SHIFT | Qt::Key_F5,
                                                 Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Z}[random_.below(6)]);
        } else if (roll < 24) {
            editACell();
        } else if (roll < 32) {
            if (auto* choice = any<QComboBox>(&QWidget::isVisible))
                QTest::keyClick(choice, random_.chance(0.5) ? Qt::Key_Up : Qt::Key_Down);
        } else if (roll < 55) {
            useACommand();
        } else {
            useThePointer();
        }
        settle();
        answerMenus();
    }

    /// `before` is called before each step, with its number.
    void walk(const std::function<void(int)>& before) {
        onUnexpected_ = [](QWidget& dialog) {
            const bool discards = dialog.property("text").toString().contains("unsaved");
            discards ? clickButton(dialog, "Discard") : static_cast<void>(dialog.close());
        };
        const int steps = std::max(300, qEnvironmentVariableIntValue("STEADYPLAN_WALK_STEPS"));
        for (int count = 0; count < steps; ++count) {
            before(count);
            step();
            ASSERT_THAT(workspace().notice().toStdString(),
                        testing::Not(testing::AnyOf(Says("Planning failed"), Says("could not be"))))
                << count;
            std::vector<std::string> warnings;
            ASSERT_NO_THROW(parseProject(serializeProject(project()), warnings)) << count;
        }
    }

    /// Selects any stop and moves it, or drags one that is left out to anywhere in the window.
    void steer() {
        const auto plan = workspace().shown();
        if (!plan) return;
        const std::vector<Location>& locations = plan->schedule.roster->locations;
        workspace().selectStop(locations[random_.below(sizeOf(locations))].place.label.id);
        const std::array keys{Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_Insert, Qt::Key_Delete};
        press(Qt::ALT | keys[random_.below(sizeOf(keys))]);
        QWidget& list = *find<QListWidget>("leftOut").viewport();
        if (list.isVisible()) drag(list, {20, 10}, list.mapFrom(window_.get(), pointIn(*window_)));
    }

    Random random_{static_cast<std::uint64_t>(qEnvironmentVariableIntValue("STEADYPLAN_WALK_SEED"))};
};

TEST_F(RandomWalk, LeavesAProjectThatSavesAndOpens) {
    walk([](int /*step*/) {});
}

TEST_F(RandomWalk, CopesWithTripsBreaksPairsAndStopsLeftOut) {
    const QString day = QString::fromStdString(wholesaleFile());
    walk([&](int step) {
        if (step % 30 == 0) {
            window_->files().open(day);
            settle();
        }
        if (window_->files().isOpen() && step % 3 == 0) steer();
    });
}

}  // namespace
}  // namespace steadyplan
