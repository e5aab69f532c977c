<#import "page.ftlh" as shared>
<@shared.page>
<main>
<section id="crust"><h2>Crust</h2><div class="figures"></div><div class="scroll"><table id="layers"></table></div></section>
<section id="delays"><h2>Station delays</h2><div class="figures"></div></section>
<section id="fit"><h2>Fit of held-out events</h2><div class="figures"></div></section>
</main>
</@shared.page>
