<#-- MLOC's calibration report, line for line. f(width, decimals, value...) gives right-aligned fields.
     Values have the names of quantities.csv. -->
<#function matrix of name>
  <#return f(10, 3, of[name + "_nn"], of[name + "_ne"], of[name + "_ne"], of[name + "_ee"], of[name + "_zz"], of[name + "_tt"])>
</#function>
<#function ellipse width of name>
  <#return f(width, 3, of[name + "_minor_azimuth_deg"], of[name + "_semi_minor_km"], of[name + "_semi_major_km"])>
</#function>
<#function share part>
  <#return f(3, 0, part) + " / " + f(3, 0, controls?size) + " = " + f(6, 3, part / controls?size)>
</#function>
<#function verdict trial>
  <#return trial.passed?then("; null hypothesis cannot be rejected", "; null hypothesis is rejected")>
</#function>
<#macro exceeds trials>
<#if trials?last.radius gt longest>
rdbt_test exceeds rvlmax (${f(4, 1, longest)})
</#if>
</#macro>
 On ${f(4, 0, controls?size)} calibration events:${" "}
<#list controls as c>
<#assign number = f(3, 0, c.number)>

Event ${number}
Cluster vector CV for event ${number}
   kcrit2: ${f(8, 3, c.kcrit2)}
   90% confidence ellipse: ${ellipse(8, c, "cluster")}
   Area: ${f(8, 3, c.cluster_area_km2)} km**2
Calibration location CV for event ${number}
   90% confidence ellipse: ${ellipse(8, c, "ground_truth")}
   Area: ${f(8, 3, c.ground_truth_area_km2)} km**2
Weights for event ${number}
   w12 = ${f(8, 3, c.w12)}
   w3 =  ${f(8, 3, c.w3)}
   w4 =  ${f(8, 3, c.w4)}
Covariance matrices for calibration event ${number}
    ccv: ${matrix(c, "ccv")}
   sccv: ${matrix(c, "sccv")}
    rcv: ${matrix(c, "rcv")}
    scv: ${matrix(c, "scv")}
</#list>

Weighted mean (REF-SOL) calibration shift:${" "}
   Latitude : ${f(8, 3, all.shift_latitude_deg)} deg
   Longitude: ${f(8, 3, all.shift_longitude_deg)} deg
   Depth    : ${f(8, 3, all.shift_depth_km)} km
   OT       : ${f(8, 3, all.shift_time_s)} sec

Weighted average CV for all calibration events
gcv: ${matrix(all, "gcv")}

Residual calibration shift vectors and COVP, based on SGCV
iev     dtiev     ddiev       rvl        dx        dy      covp
<#list controls as c>
${f(3, 0, c.number)}${f(10, 3, c.residual_time_s, c.residual_depth_km, c.residual_length_km, c.residual_east_km, c.residual_north_km, c.residual_covp)}
</#list>
Coverage: ${share(all.covered)}
<#if test1??>

Radius of doubt test based on null hypothesis that all residual cluster vectors have zero length
Critical value = ${f(8, 1, all.test1_critical)} at 90%
<#list test1 as trial>

Individual event contributions to kocs2:
<#list trial.contributions as part>
${f(3, 0, controls[part?index].number)}  ${f(10, 5, part)}
</#list>
rdbt_test = ${f(6, 2, trial.radius)}; observed value = ${f(6, 2, trial.observed)}${verdict(trial)}
</#list>
<@exceeds test1/>
rdbt1 = ${f(6, 2, all.rdbt1_km)}

Radius of doubt based on coverage statistics

<#-- The spelling is MLOC's, which scripts search for. -->
Threshold precentage of probability for radius of doubt test: 0.10
                  rdbt    nr    nrc    k    coverage   P(X  k)
<#list test2 as trial>
rdbt_test = ${f(10, 3, trial.radius)}${f(6, 0, controls?size, trial.covered, trial.uncovered)}${f(10, 3, trial.covered / controls?size, trial.probability)}${verdict(trial)}
</#list>
<@exceeds test2/>
rdbt2 = ${f(6, 2, all.rdbt2_km)}
</#if>

Inconsistency (between multiple calibration data) terms for augmented GT covariance:${" "}
   Epicenter: ${f(8, 3, all.radius_of_doubt_km)} km (rms = ${f(8, 3, all.rms_epicentre_km)} km)
   Depth    : ${f(8, 3, all.spread_depth_km)} km (rms = ${f(8, 3, all.rms_depth_km)} km)
   OT       : ${f(8, 3, all.spread_time_s)} sec (rms = ${f(8, 3, all.rms_time_s)} sec)

Augmented GT covariance matrix
agcv: ${matrix(all, "agcv")}

Uncertainties from the augmented GT covariance matrix:
   Confidence ellipse: ${ellipse(10, all, "shift")}
   Area of ellipse: ${f(8, 3, all.shift_area_km2)} km**2
   Equivalent circular radius (CE level) = ${f(8, 3, all.shift_equivalent_radius_km)} km
   Depth shift uncertainty: ${f(10, 3, all.shift_depth_error_km)}
   OT shift uncertainty: ${f(10, 3, all.shift_time_error_s)}

Cumulative uncertainty of calibration-shifted cluster events
iev     alpha        xl        yl      area       eqr      ddep       dot      covp     caltype
<#list events as e>
${f(3, 0, e.number)}${f(10, 3, e.alpha, e.xl, e.yl, e.area, e.eqr, e.ddep, e.dot, e.covp)}<#if e.caltype??>  ${e.caltype}</#if>
</#list>

CE    N   Cumulative
<#assign total = 0>
<#list levels as count>
<#assign total += count>
${f(2, 0, count?index)}${f(5, 0, count)}${f(11, 0, total)}
</#list>

Indirect calibration: ${f(3, 0, all.events_ce05_or_better)} events out of ${f(3, 0, events?size)} are CE05 or better

Coverage for calibration events: ${share(all.covered_final)}

