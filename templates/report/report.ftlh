<#import "page.ftlh" as shared>
<@shared.page>
<main>
<section id="hypocentres"><h2>Epicentres</h2></section>
<section id="detail" hidden></section>
<section id="truths"><h2>Ground truth</h2></section>
<section id="depth"><h2>Depth sections</h2></section>
<section id="time"><h2>In time</h2></section>
<section id="fit"><h2>Fit</h2></section>
<section id="spreads"><h2>Distributions</h2></section>
<section id="events"><h2>Events</h2></section>
<section id="failures"><h2>Not located</h2></section>
</main>
<script type="application/json" id="rows">[<#list rows as row>${row?no_esc}<#sep>,
</#list>]</script>
<#list parcels as parcel>
<script type="application/octet-stream" class="parcel">${parcel?no_esc}</script>
</#list>
</@shared.page>
