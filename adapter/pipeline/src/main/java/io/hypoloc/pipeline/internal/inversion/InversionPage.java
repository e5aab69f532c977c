package io.hypoloc.pipeline.internal.inversion;

import io.hypoloc.inversion.internal.Inversion;
import io.hypoloc.inversion.internal.InversionSummary;
import io.hypoloc.inversion.internal.LayerRows;
import io.hypoloc.report.internal.InversionReport;
import java.util.List;
import java.util.stream.IntStream;

/** Fills the HTML report from an inversion. */
final class InversionPage {
    private InversionPage() {}

    static InversionReport of(Inversion inversion, String title, List<String> warnings) {
        InversionReport page = new InversionReport(title, InversionSummary.facts(inversion), warnings);
        Inversion.Model result = inversion.general();
        page.setCrusts(inversion.start(), result.crust(), inversion.hypo71().crust(), inversion.otherCrusts());
        for (int i = 0; i < inversion.layers().size(); i++) {
            Inversion.Layer layer = inversion.layers().get(i);
            page.addLayer(
                    layer.pRays(),
                    layer.sRays(),
                    layer.vp() == Inversion.Status.UNRESOLVED,
                    LayerRows.remark(inversion, i));
        }
        result.delays()
                .forEach(delay ->
                        page.addStation(delay.codes().toString(), delay.station(), delay.pDelayS(), delay.sDelayS()));
        inversion.used().forEach(event -> page.addEvent(event.latitudeDeg(), event.longitudeDeg(), event.depthKm()));
        List<Inversion.Residual> before = inversion.before().residuals();
        List<Inversion.Residual> after = result.heldOut().residuals();
        page.setFit(
                inversion.before().rmsS(),
                result.heldOut().rmsS(),
                inversion.hypo71().heldOut().rmsS(),
                IntStream.range(0, after.size())
                        .mapToObj(i -> new InversionReport.Residual(
                                after.get(i).wave(),
                                after.get(i).distanceKm(),
                                before.get(i).residualS(),
                                after.get(i).residualS()))
                        .toList());
        return page;
    }
}
