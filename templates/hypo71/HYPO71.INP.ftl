<#-- A deck. Every value is a finished field of its full width; docs/deck-format.md gives the columns. -->
HEAD
<#list resets as reset>
RESET TEST(${reset.index})=${reset.value}
</#list>

<#list stations as s>
  ${s.name}${s.latitudeDegrees}${s.latitudeMinutes}${s.northSouth}${s.longitudeDegrees}${s.longitudeMinutes}${s.eastWest}${s.elevation}${s.delay}
</#list>

<#list layers as layer>
${layer.speed}${layer.top}
</#list>

<#list dataSets as c>
<#if !c?is_first>
 ###
</#if>
 ${c.ZTR}${c.XNEAR}${c.XFAR}${c.POS}${c.IQ}${c.KMS}${c.KFM}${c.IPUN}          ${c.IPRN} ${c.KTEST}${c.KAZ}${c.KSORT} ${c.trialEpicentre}
<#list c.events as event>
${event.phaseCards}                 ${event.instruction}${event.depth}
</#list>
</#list>
