#include "tests/ui/window_test.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>

#include "model/io/project_file.h"
#include "ui/common/text.h"

namespace steadyplan {
namespace {

void failOnModelFaults(QtMsgType /*type*/, const QMessageLogContext& context, const QString& message) {
    if (QByteArray(context.category) == "qt.modeltest" || message.startsWith("QObject::"))
        ADD_FAILURE() << message.toStdString();
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF at) {
    QMouseEvent event(type, at, widget.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &event);
}

}  // namespace

INSTANTIATE_TEST_SUITE_P(Window, EachKindInWindow, testing::ValuesIn(kAllKinds),
                         [](const auto& test) { return keyword(test.param); });

void WindowTest::SetUp() {
    qInstallMessageHandler(failOnModelFaults);
    QSettings().clear();
    QSettings().setValue("lastFolder", qs(scratchPath("")));
    onUnexpected_ = [](QWidget& dialog) {
        ADD_FAILURE() << "A dialog opened: "
                      << (dialog.windowTitle() + " " + dialog.property("text").toString()).toStdString();
        dialog.close();
    };
    QObject::connect(&watcher_, &QTimer::timeout, [this] { answerDialog(); });
    watcher_.start(10);
    openWindow();
}

void WindowTest::TearDown() {
    EXPECT_TRUE(replies_.empty()) << "An expected dialog never opened";
    window_.reset();
}

void WindowTest::openWindow() {
    window_.reset();
    window_ = std::make_unique<MainWindow>();
    window_->show();
    settle();
}

void WindowTest::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->property("answered").toBool()) return;
    dialog->setProperty("answered", true);
    const Reply reply = replies_.empty() ? onUnexpected_ : replies_.front();
    if (!replies_.empty()) replies_.pop_front();
    // Not from this timer, which must be free for a dialog that the reply opens.
    QTimer::singleShot(0, dialog, [reply, dialog] { reply(*dialog); });
}

void WindowTest::waitUntil(const std::function<bool()>& condition) {
    QElapsedTimer waited;
    for (waited.start(); QApplication::processEvents(), !condition(); QThread::msleep(1)) {
        if (waited.hasExpired(120'000)) throw std::runtime_error("What the test waits for does not happen");
    }
}

void WindowTest::settle() {
    waitUntil([this] { return !workspace().isReviewing(); });
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    for (const QAbstractItemView* view : window_->findChildren<QAbstractItemView*>()) {
        QAbstractItemModel* model = view->model();
        if (qobject_cast<QAbstractTableModel*>(model) != nullptr &&
            model->findChild<QAbstractItemModelTester*>() == nullptr)
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Warning, model);
    }
}

QWidget& WindowTest::findWidget(const QString& name) const {
    const QList<QWidget*> all = window_->findChildren<QWidget*>(name);
    if (all.isEmpty()) throw std::runtime_error("There is no " + name.toStdString());
    const auto visible = std::ranges::find_if(all, &QWidget::isVisible);
    return visible == all.end() ? *all.front() : **visible;
}

QWidget& WindowTest::focused() {
    // An open menu or list takes the keys, and keeps the window from becoming active.
    if (QWidget* popup = QApplication::activePopupWidget())
        return popup->focusWidget() != nullptr ? *popup->focusWidget() : *popup;
    if (!window_->isActiveWindow()) {
        window_->activateWindow();
        waitUntil([this] { return window_->isActiveWindow(); });
    }
    return window_->focusWidget() != nullptr ? *window_->focusWidget() : *window_;
}

std::string WindowTest::textOf(const QString& name) const {
    return find(name).property("text").toString().toStdString();
}

QString WindowTest::cell(const QString& table, int row, int column) const {
    return find<QAbstractItemView>(table).model()->index(row, column).data().toString();
}

void WindowTest::click(const QString& button) {
    const auto buttons = window_->findChildren<QAbstractButton*>();
    const auto found = std::ranges::find_if(buttons, [&](const QAbstractButton* own) {
        const QObject* named = own->actions().isEmpty() ? static_cast<const QObject*>(own) : own->actions().front();
        return own->isVisible() && own->isEnabled() && named->objectName() == button;
    });
    if (found == buttons.end()) throw std::runtime_error("There is no button to press named " + button.toStdString());
    focused();
    QTest::mouseClick(*found, Qt::LeftButton, {}, {8, (*found)->height() / 2});
    settle();
}

void WindowTest::press(QKeyCombination keys) {
    QTest::keyClick(&focused(), keys.key(), keys.keyboardModifiers());
    settle();
}

void WindowTest::type(const QString& text) {
    for (const QChar letter : text) QTest::sendKeyEvent(QTest::Click, &focused(), Qt::Key_A, QString(letter), {});
    settle();
}

void WindowTest::showTab(const QString& tabs, const QString& title) {
    QTabBar* bar = find<QTabWidget>(tabs).tabBar();
    for (int tab = 0; tab < bar->count(); ++tab) {
        if (bar->tabText(tab) == title) QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
    }
    EXPECT_EQ(bar->tabText(bar->currentIndex()).toStdString(), title.toStdString());
    settle();
}

void WindowTest::choose(const QString& choice, const QString& text) {
    auto& box = find<QComboBox>(choice);
    const int wanted = box.findText(text);
    if (wanted < 0) throw std::runtime_error("There is no choice " + text.toStdString());
    while (box.currentIndex() != wanted) QTest::keyClick(&box, box.currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
    settle();
}

void WindowTest::clickCell(const QString& table, int row, int column, Qt::KeyboardModifiers modifiers) {
    auto& view = find<QAbstractItemView>(table);
    const QModelIndex index = view.model()->index(row, column);
    focused();
    view.scrollTo(index);
    view.setFocus();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(index).center());
    settle();
}

void WindowTest::enter(const QString& table, int row, int column, const QString& text) {
    clickCell(table, row, column);
    type(text);
    press(Qt::Key_Return);
}

void WindowTest::fill(const QString& field, const QString& text) {
    focused();
    find(field).setFocus();
    press(Qt::CTRL | Qt::Key_A);
    type(text);
    press(Qt::Key_Tab);
}

void WindowTest::drag(QWidget& widget, QPointF from, QPointF to) {
    const QPointer alive(&widget);
    for (const auto& [type, at] : {std::pair(QEvent::MouseButtonPress, from),
                                   {QEvent::MouseMove, (from + to) / 2},
                                   {QEvent::MouseMove, to},
                                   {QEvent::MouseButtonRelease, to}}) {
        if (alive) sendMouse(widget, type, at);
    }
    settle();
}

void WindowTest::doubleClick(QWidget& widget, QPoint at) {
    QTest::mouseDClick(&widget, Qt::LeftButton, {}, at);
    settle();
}

void WindowTest::open(const Project& project) {
    expectFileDialog(scratchFile("opened.splan", serializeProject(project)));
    if (window_->isWindowModified()) expectQuestion("unsaved", "Discard");
    press(Qt::CTRL | Qt::Key_O);
}

void WindowTest::runBriefly(const QString& objective, const QString& algorithm) {
    showTab("side", "Advanced");
    choose("algorithm", algorithm);
    choose("objective", objective);
    fill("iterations", "300");
    click("runAlgorithm");
    waitUntil([this] { return !window_->planner().isRunning(); });
    showTab("side", "Plans");
}

void WindowTest::clickButton(QWidget& dialog, const QString& text) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (button->isEnabled() && button->text().remove('&') == text) return QTest::mouseClick(button, Qt::LeftButton);
    }
    ADD_FAILURE() << "There is no button " << text.toStdString();
    dialog.close();
}

void WindowTest::expectQuestion(const std::string& words, const QString& answer) {
    expectDialog([=](QWidget& dialog) {
        EXPECT_THAT(dialog.property("text").toString().toStdString(), Says(words));
        clickButton(dialog, answer);
    });
}

void WindowTest::expectFileDialog(const std::string& path) {
    expectDialog([this, path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        if (name == nullptr) return onUnexpected_(dialog);
        name->setText(qs(path));
        QTest::keyClick(name, Qt::Key_Return);
    });
}

}  // namespace steadyplan
