#pragma once

#include <QTableView>
#include <QTimer>
#include <deque>

#include "tests/support/projects.h"
#include "tests/support/scratch.h"
#include "ui/window/main_window.h"

namespace steadyplan {

/// Drives the real window by input events. Every table model in it runs under QAbstractItemModelTester.
class WindowTest : public testing::Test {
protected:
    using Reply = std::function<void(QWidget& dialog)>;

    void SetUp() override;
    void TearDown() override;
    void openWindow();

    Workspace& workspace() const { return window_->workspace(); }
    const Project& project() const { return workspace().project(); }
    QUndoStack& history() const { return workspace().document().undoStack(); }
    const Plan& shownPlan() const { return workspace().shown()->plan; }

    /// By object name; a visible one if there is one.
    template <class Widget = QWidget>
    Widget& find(const QString& name) const {
        return dynamic_cast<Widget&>(findWidget(name));
    }
    /// Of a label or a line of text.
    std::string textOf(const QString& name) const;

    /// Each of these waits until the window has caught up.
    void click(const QString& button);
    void press(QKeyCombination keys);
    void type(const QString& text);
    void showTab(const QString& tabs, const QString& title);
    void choose(const QString& choice, const QString& text);
    void clickCell(const QString& table, int row, int column, Qt::KeyboardModifiers modifiers = {});
    void enter(const QString& table, int row, int column, const QString& text);
    void fill(const QString& field, const QString& text);
    void drag(QWidget& widget, QPointF from, QPointF to);
    void doubleClick(QWidget& widget, QPoint at);
    void open(const Project& project);
    /// Under Advanced, for a count of iterations.
    void runBriefly(const QString& objective = "nominal", const QString& algorithm = "auto");
    QString cell(const QString& table, int row, int column) const;

    /// These say what to do with the dialogs to come. A dialog that is not expected fails the test.
    void expectDialog(Reply reply) { replies_.push_back(std::move(reply)); }
    void expectQuestion(const std::string& words, const QString& answer);
    void expectFileDialog(const std::string& path);
    static void clickButton(QWidget& dialog, const QString& text);

    static void waitUntil(const std::function<bool()>& condition);
    void settle();

    std::unique_ptr<MainWindow> window_;
    Reply onUnexpected_;

private:
    QWidget& findWidget(const QString& name) const;
    QWidget& focused();
    void answerDialog();

    std::deque<Reply> replies_;
    QTimer watcher_;
};

/// For a test that runs once for each kind of project.
class EachKindInWindow : public WindowTest, public testing::WithParamInterface<Kind> {
protected:
    QString kindWord() const { return QString::fromStdString(keyword(GetParam())); }
    /// The table of stops or sites.
    QString mainTable() const { return std::array{"customers", "sites", "firms"}[static_cast<int>(GetParam())]; }
};

}  // namespace steadyplan
