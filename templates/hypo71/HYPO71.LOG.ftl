<#-- The search for one event, in the layout that readers of the plugin's log know. The caller dates each line. -->
<#assign rule = "*---------------------------------------*">


${rule}
|           NEW LOCALIZATION            |
${rule}
| Origin ${id}
| Picklist content
<#list picks as pick>
|  ${pick.wave} ${pick.station} a.k.a. ${pick.alias} ${pick.time}
</#list>
<#list trials as trial>
${rule}
| ITERATION ${trial?index?c} with ZTR fixed at ${trial.start}km
<#if trial.failure??>
|  FAILED: ${trial.failure}
<#else>
|  RMS: ${trial.rms?right_pad(11)} LAT: ${trial.latitude}
|  ERH: ${trial.erh?right_pad(11)} LON: ${trial.longitude}
|  ERZ: ${trial.erz?right_pad(9)} DEPTH: ${trial.depth}km
|   ER: ${trial.error}
<#if trial.leads??>
|  ZTR set to ${trial.depth}km
</#if>
</#if>
</#list>
<#if best??>
${rule}
|           ITERATIONS RESULTS          |
${rule}
| MIN RMS VALUE: ${best.rms}
|  MIN ER VALUE: ${best.error}
|  ZTR TO APPLY: ${(firstFinal!result).start}
</#if>
<#if secondRuns??>
${rule}
|             SECOND SEARCH             |
${rule}
| The final run <#if firstFinal.failure??>failed<#else>had an RMS of ${firstFinal.rms}</#if>
<#list secondRuns as run>
| From ${run.from} at ${run.start}km: <#if run.failure??>failed<#else>an RMS of ${run.rms}</#if><#if run.leads??>, taken</#if>
</#list>
</#if>
${rule}
|           FINAL RUN RESULTS           |
${rule}
<#if result.failure??>
| NOT LOCATED: ${result.failure}
<#else>
|       DATE: ${result.date}
|       TIME: ${result.time}
|   LATITUDE: ${result.latitude}
|  LONGITUDE: ${result.longitude}
|      DEPTH: ${result.depth}
|        RMS: ${result.rms}
|    AZ. GAP: ${result.gap}
|        ERH: ${result.erh}
|        ERZ: ${result.erz}
</#if>
${rule}
