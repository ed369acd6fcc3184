#include "ui/window/help.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "ui/common/text.h"

namespace steadyplan {
namespace {

QString guideText() {
    const QList<std::pair<QString, QString>> sections{
        {say("1. Enter the data"),
         say("Type in the tables on the left, paste cells from a spreadsheet, or use File, Import. Write times as 7:30 "
             "and durations as 12, 12±2 or 10/12/18 (least, likely, most). The depot, the rules and the calendar are "
             "under Settings. Problems lists what is wrong as you type; click a line to go to its cell.")},
        {say("2. Say how much times vary"),
         say("Under Delays, 20% means that a drive of 10 minutes takes 8 to 12 on two days out of three. If nothing "
             "varies, there is no risk to plan for. Plan, Learn from a log takes the delays from your own history.")},
        {say("3. Press Plan"), say("You get the best plan if all goes to plan and the best allowing for delays; for "
                                   "deliveries, also the best with all times padded. They go through the same 10,000 "
                                   "simulated cases, and the advice under Plans says which to use.")},
        {say("4. Look at the risk"),
         say("On the timeline, a whisker spans the times at which something happens 8 times in 10. Select a row of the "
             "schedule to see why it may be late and what could be promised. Risk shows all outcomes and what drives "
             "them; Compare puts two plans together.")},
        {say("5. Steer"),
         say("Drag a stop or a site on the timeline, in the schedule or onto a route on the map, or select it and "
             "press Alt with an arrow. Lock up to here keeps the beginning of a route as it is. Give to, in a stop's "
             "menu, or Lasso on the map hands stops to another vehicle.")},
        {say("Stops left out"),
         say("An order that no vehicle can serve does not hold up the rest. It is listed under Plans with the reason; "
             "mend the data, or drag it onto a route. Alt+Delete leaves the selected stop out, and Alt+Insert puts it "
             "in its best place. Totals has the kilometres, hours and costs of each plan and vehicle.")},
        {say("6. Hand it out"),
         say("Print sheets gives each driver or crew a sheet. File, Export writes a report, routes for a phone, a "
             "workbook, a calendar and more. Tomorrow takes the next day's orders, and keeps the fleet and the "
             "settings. Every change can be undone, and unsaved work is offered back after a crash.")},
        {say("7. Follow the day"),
         say("Under Today, tick stops off or load the tracker's log. The forecast follows, and stops at risk turn red. "
             "Add or cancel an order, or take a van off, and press Plan again: it lists what changes for each driver "
             "and what that gains, and nothing changes until you agree.")},
        {say("Keys"),
         say("F5 plans, F6 improves, F7 plans again, Shift+F5 stops. Ctrl+1 to Ctrl+7 switch views. In a table, Insert "
             "adds a row, Ctrl+D fills down, Ctrl+F filters and Esc leaves it. On the map, a double click "
             "adds a stop, and Move this pin corrects where the selected one is.")}};
    QString html;
    for (const auto& [title, text] : sections)
        html += "<h3>" + title.toHtmlEscaped() + "</h3><p>" + text.toHtmlEscaped() + "</p>";
    return html;
}

}  // namespace

void showGuide(QWidget& parent) {
    auto* dialog = parent.findChild<QDialog*>("guide");
    if (dialog == nullptr) {
        dialog = new QDialog(&parent);
        dialog->setObjectName("guide");
        dialog->setWindowTitle(say("Guide"));
        dialog->resize(640, 640);
        auto* browser = new QTextBrowser;
        browser->setAccessibleName(say("Guide"));
        browser->setHtml(guideText());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* layout = new QVBoxLayout(dialog);
        layout->addWidget(browser);
        layout->addWidget(buttons);
    }
    dialog->show();
    dialog->raise();
}

void showAbout(QWidget& parent) {
    QMessageBox::about(
        &parent, say("About Steadyplan"),
        "Steadyplan " + QApplication::applicationVersion() + "\n\n" +
            say("Plans deliveries, construction and couriers so that the plan holds up under delays. It uses Qt "
                "Charts, so this program may be passed on only under the GNU General Public License, version 3."));
}

}  // namespace steadyplan
