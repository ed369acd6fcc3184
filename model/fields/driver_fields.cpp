#include "model/fields/driver_fields.h"

#include "model/fields/row_maker.h"

namespace steadyplan {

const FieldTable<StopNotes>& driverFields() {
    static const FieldTable<StopNotes> kRows{
        Row(&StopNotes::phone, "phone", FieldType::text, sayLater("Phone"), sayLater("Printed on the driver's sheet"))
            .headed("phone phonenumber phoneno telephone tel mobile cell cellphone telefon nrtelefonu numertelefonu "
                    "nrtel komorka"),
        Row(&StopNotes::orderNumber, "order", FieldType::text, sayLater("Order number"),
            sayLater("Printed on the driver's sheet"))
            .headed("order ordernr ordernum ordercode ordername salesorder purchaseorder ponumber zamowienie "
                    "idzamowienia nrzam nrzlecenia numerzlecenia"),
        Row(&StopNotes::notes, "notes", FieldType::text, sayLater("Notes for the driver"),
            sayLater("Such as a gate code, or where to leave the goods"))
            .headed("notes note notesforthedriver drivernotes drivernote comment comments remark remarks instructions "
                    "uwagi uwaga notatki notatka komentarz uwagidlakierowcy uwagidozamowienia uwagidodostawy"),
    };
    return kRows;
}

bool isForDriver(std::string_view key) {
    return std::ranges::count(driverFields(), key, &FieldSpec::key) > 0;
}

}  // namespace steadyplan
