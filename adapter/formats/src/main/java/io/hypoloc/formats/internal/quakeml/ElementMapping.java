package io.hypoloc.formats.internal.quakeml;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The elements that SCML and QuakeML have in common, in the order that SCML's schemas require. */
final class ElementMapping {
    /**
     * A line per type. A child is NAME, or SCML-NAME=QUAKEML-NAME, then a colon and its kind unless it is a number.
     * ! marks one that SCML requires, and * one that may repeat. A kind is a type, a list of words, or a simple one:
     * id, time, int, bool, text with its greatest length, km (metres in QuakeML), and north and east (km, but degrees in
     * QuakeML).
     */
    private static final String TYPES = """
            event preferredOriginID:id preferredMagnitudeID:id preferredFocalMechanismID:id type:eventType typeCertainty:certainty \
            creationInfo:creationInfo *description:description *comment:comment *pick:pick *amplitude:amplitude *origin:origin \
            *focalMechanism:focalMechanism
            description !text:text !type:descriptionType
            comment !text:text id:text creationInfo:creationInfo
            creationInfo agencyID:text64 agencyURI:id author:text128 authorURI:id creationTime:time version:text64
            instant !value:time uncertainty lowerUncertainty upperUncertainty confidenceLevel
            real !value uncertainty lowerUncertainty upperUncertainty confidenceLevel
            integer !value:int uncertainty:int lowerUncertainty:int upperUncertainty:int confidenceLevel
            latitude !value uncertainty:north lowerUncertainty:north upperUncertainty:north confidenceLevel
            longitude !value uncertainty:east lowerUncertainty:east upperUncertainty:east confidenceLevel
            depth !value:km uncertainty:km lowerUncertainty:km upperUncertainty:km confidenceLevel
            pick !time:instant !waveformID:stream filterID:id methodID:id horizontalSlowness:real backazimuth:real slownessMethodID:id \
            onset:onset phaseHint:text polarity:polarity evaluationMode:mode evaluationStatus:status creationInfo:creationInfo *comment:comment
            amplitude !type:text32 amplitude=genericAmplitude:real timeWindow:window period:real snr unit:unit pickID:id waveformID:stream \
            filterID:id methodID:id scalingTime:instant magnitudeHint:text32 evaluationMode:mode creationInfo:creationInfo *comment:comment
            window !reference:time !begin !end
            origin !time:instant !latitude:latitude !longitude:longitude depth:depth depthType:depthType timeFixed:bool epicenterFixed:bool \
            referenceSystemID:id methodID:id earthModelID:id quality:quality uncertainty=originUncertainty:region type:originType \
            evaluationMode:mode evaluationStatus:status creationInfo:creationInfo *comment:comment *compositeTime:compositeTime \
            *arrival:arrival *stationMagnitude:stationMagnitude *magnitude:magnitude
            compositeTime year:integer month:integer day:integer hour:integer minute:integer second:real
            quality associatedPhaseCount:int usedPhaseCount:int associatedStationCount:int usedStationCount:int depthPhaseCount:int \
            standardError azimuthalGap secondaryAzimuthalGap groundTruthLevel:text32 maximumDistance minimumDistance medianDistance
            region horizontalUncertainty:km minHorizontalUncertainty:km maxHorizontalUncertainty:km azimuthMaxHorizontalUncertainty \
            confidenceEllipsoid:ellipsoid preferredDescription:shape confidenceLevel
            ellipsoid !semiMajorAxisLength !semiMinorAxisLength !semiIntermediateAxisLength !majorAxisPlunge !majorAxisAzimuth !majorAxisRotation
            arrival !pickID:id !phase:text timeCorrection azimuth distance takeOffAngle=takeoffAngle timeResidual horizontalSlownessResidual \
            backazimuthResidual timeUsed:bool horizontalSlownessUsed:bool backazimuthUsed:bool weight earthModelID:id creationInfo:creationInfo
            magnitude !magnitude=mag:real type:text32 originID:id methodID:id stationCount:int azimuthalGap evaluationStatus:status \
            creationInfo:creationInfo *comment:comment *stationMagnitudeContribution:contribution
            contribution !stationMagnitudeID:id residual weight
            stationMagnitude originID:id !magnitude=mag:real type:text32 amplitudeID:id methodID:id waveformID:stream \
            creationInfo:creationInfo *comment:comment
            focalMechanism triggeringOriginID:id nodalPlanes:planes principalAxes:axes azimuthalGap stationPolarityCount:int misfit \
            stationDistributionRatio methodID:id evaluationMode:mode evaluationStatus:status creationInfo:creationInfo *comment:comment \
            *momentTensor:momentTensor
            planes nodalPlane1:plane nodalPlane2:plane
            plane !strike:real !dip:real !rake:real
            axes !tAxis:axis !pAxis:axis nAxis:axis
            axis !azimuth:real !plunge:real !length:real
            momentTensor !derivedOriginID:id momentMagnitudeID:id scalarMoment:real tensor:tensor variance varianceReduction doubleCouple \
            clvd iso greensFunctionID:id filterID:id sourceTimeFunction:sourceTime methodID:id creationInfo:creationInfo *comment:comment \
            *dataUsed:dataUsed
            tensor !Mrr:real !Mtt:real !Mpp:real !Mrt:real !Mrp:real !Mtp:real
            sourceTime !type:sourceShape !duration riseTime decayTime
            dataUsed !waveType:waveType !stationCount:int !componentCount:int shortestPeriod
            """;

    /** The words that both formats allow. Where each has its own for one thing, they stand as SCML=QUAKEML. */
    private static final String WORDS = """
            mode:manual,automatic
            status:preliminary,confirmed,reviewed,final,rejected
            onset:emergent,impulsive,questionable
            polarity:positive,negative,undecidable
            certainty:known,suspected
            unit:m,s,m/s,m/(s*s),m*s,dimensionless,other
            shape:horizontal uncertainty,uncertainty ellipse,confidence ellipsoid
            sourceShape:box car,triangle,trapezoid,unknown
            waveType:P body waves=P waves,body waves,surface waves,long-period mantle waves=mantle waves,unknown
            originType:hypocenter,centroid,amplitude,macroseismic,rupture start,rupture end
            descriptionType:felt report,Flinn-Engdahl region,local time,tectonic summary,nearest cities,earthquake name,region name
            depthType:from location,from moment tensor inversion,from modeling of broad-band P waveforms,constrained by depth phases,\
            constrained by direct phases,operator assigned,other
            eventType:not existing,not reported,earthquake,anthropogenic event,collapse,cavity collapse,mine collapse,building collapse,\
            explosion,accidental explosion,chemical explosion,controlled explosion,experimental explosion,industrial explosion,\
            mining explosion,quarry blast,road cut,blasting levee,nuclear explosion,induced or triggered event,\
            induced earthquake=induced or triggered event,rock burst,reservoir loading,fluid injection,fluid extraction,crash,plane crash,\
            train crash,boat crash,other=other event,atmospheric event,sonic boom,sonic blast,acoustic noise,thunder,avalanche,\
            snow avalanche,debris avalanche,hydroacoustic event,ice quake,slide,landslide,rockslide,meteorite,meteor impact=meteorite,\
            volcanic eruption
            """;

    private final Map<String, List<Child>> types = new HashMap<>();
    private final Map<String, Map<String, String>> words = new HashMap<>();

    /** A child element, by its name in the format that is read and in the one that is written. */
    record Child(String from, String to, String kind, boolean required, boolean repeats) {}

    ElementMapping(boolean toQuakeMl) {
        TYPES.lines()
                .map(line -> List.of(line.split(" ")))
                .forEach(line -> types.put(
                        line.get(0),
                        line.stream()
                                .skip(1)
                                .map(child -> child(child, toQuakeMl))
                                .toList()));
        for (String line : WORDS.lines().toList()) {
            Map<String, String> list = new HashMap<>();
            for (String word : line.substring(line.indexOf(':') + 1).split(",", -1)) {
                list.putIfAbsent(side(word, !toQuakeMl).toLowerCase(Locale.ROOT), side(word, toQuakeMl));
            }
            words.put(line.substring(0, line.indexOf(':')), list);
        }
    }

    private static Child child(String text, boolean toQuakeMl) {
        String[] parts = text.replaceFirst("^[!*]", "").split(":", 2);
        return new Child(
                side(parts[0], !toQuakeMl),
                side(parts[0], toQuakeMl),
                parts.length > 1 ? parts[1] : "number",
                text.startsWith("!"),
                text.startsWith("*"));
    }

    private static String side(String pair, boolean quakeMl) {
        int equals = pair.indexOf('=');
        return equals < 0 ? pair : quakeMl ? pair.substring(equals + 1) : pair.substring(0, equals);
    }

    /** Null if the kind is no type. */
    @Nullable
    List<Child> children(String kind) {
        return types.get(kind);
    }

    /** From each word, in lower case, to the other format's; null if the kind is no list. */
    @Nullable
    Map<String, String> words(String kind) {
        return words.get(kind);
    }
}
