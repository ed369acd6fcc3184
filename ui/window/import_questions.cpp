#include "ui/window/import_questions.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>

#include "model/common/local_notation.h"
#include "model/common/notation.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace steadyplan {

ImportQuestions::ImportQuestions()
    : date_(makeChoice("importDate", say("Which day is to be planned?"))),
      zone_(makeZoneChoice("importZone")),
      service_(makeChoice("importServiceUnit", say("What do the times at stops count?"),
                          {say("Choose…"), say("minutes"), say("seconds")})),
      plane_(makeChoice("importPlane", say("Are x and y degrees?"),
                        {say("No"), say("Yes, x is the longitude"), say("Yes, x is the latitude")})),
      start_(new QLineEdit) {
    start_->setObjectName("importStartDate");
    start_->setAccessibleName(say("When does the work start?"));
    start_->setFixedWidth(2 * fontMetrics().horizontalAdvance("0000-00-00"));
    connect(start_, &QLineEdit::textEdited, this, [this] { onAnswered(); });
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QComboBox* choice : {date_, zone_, service_, plane_}) choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (QWidget* choice : std::initializer_list<QWidget*>{date_, zone_, service_, plane_, start_}) {
        auto* question = new QWidget;
        auto* row = new QHBoxLayout(question);
        row->setContentsMargins(0, 0, 10, 0);
        row->addWidget(makeHeading(choice->accessibleName()));
        row->addWidget(choice);
        layout->addWidget(question);
    }
    layout->addStretch();
    for (const QComboBox* choice : {date_, zone_})
        connect(choice, &QComboBox::activated, this, [this] { onAnswered(); });
    // These two answers change the table, which ends the doubt.
    connect(service_, &QComboBox::activated, this, [this](int index) {
        service_->setCurrentIndex(0);
        if (index > 0) onServiceUnitChosen(index == 1 ? "min" : "s");
    });
    connect(plane_, &QComboBox::activated, this, [this](int index) {
        plane_->setCurrentIndex(0);
        if (index == 1) onDegreesChosen(Column::kLon, Column::kLat);
        if (index == 2) onDegreesChosen(Column::kLat, Column::kLon);
    });
}

void ImportQuestions::ask(const TableDoubts& doubts, bool needsStart, std::optional<Date> assumedStart) {
    const QVariant chosen = date_->currentData();
    // A chosen date stays on offer even if no order has it any more, so that it can be taken back.
    std::vector<Date> dates = doubts.dates;
    if (chosen.isValid() && std::ranges::count(dates, chosen.toInt()) == 0) dates.push_back(chosen.toInt());
    if (dates != dates_) {
        dates_ = dates;
        date_->clear();
        date_->addItem(say("All dates, as one run"));
        for (const Date date : dates) date_->addItem(qs(spellDate(date)), date);
        date_->setCurrentIndex(chosen.isValid() ? date_->findData(chosen) : 0);
    }
    const bool asksDate = dates.size() > 1 || chosen.isValid();
    date_->parentWidget()->setVisible(asksDate);
    zone_->parentWidget()->setVisible(doubts.zoned);
    service_->parentWidget()->setVisible(doubts.serviceUnit);
    plane_->parentWidget()->setVisible(doubts.planeInDegrees);
    const bool asksStart = needsStart || !start_->text().isEmpty();
    start_->setPlaceholderText(assumedStart ? qs(formatLocalDate(*assumedStart)) : say("as in 2027-03-01"));
    start_->parentWidget()->setVisible(asksStart);
    setVisible(asksDate || doubts.zoned || doubts.serviceUnit || doubts.planeInDegrees || asksStart);
}

std::optional<Date> ImportQuestions::startDate() const {
    if (start_->text().trimmed().isEmpty()) return std::nullopt;
    return parseDate(start_->text().toStdString());
}

void ImportQuestions::forgetDate() {
    date_->setCurrentIndex(0);
}

void ImportQuestions::addAnswersTo(ImportOptions& options) const {
    options.onlyDate = date_->currentIndex() > 0 ? std::optional(date_->currentData().toInt()) : std::nullopt;
    options.utcOffset = chosenUtcOffset(*zone_);
}

}  // namespace steadyplan
